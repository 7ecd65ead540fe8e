# shellcheck shell=bash
# Where programs come from: their makers' releases, conda-forge, crates, Debian and Homebrew.

RELEASES=$PWD/scripts/lib/releases.txt

sha256_of() { if have sha256sum; then sha256sum "$1"; else shasum -a 256 "$1"; fi | cut -d' ' -f1; }

# is_at PROGRAM VERSION
is_at() { [ "$("$1" --version 2>/dev/null | head -n 1 | cut -d' ' -f2)" = "$2" ]; }

# adopt PROGRAM VERSION FOLDER: moves the program from somewhere in the folder into the cache, if it runs here.
adopt() {
  local found
  found=$(find "$3" -type f -name "$1" | head -n 1)
  is_at "$found" "$2" && mkdir -p "$CACHE/bin" && mv -f "$found" "$CACHE/bin/$1"
}

# in_scratch COMMAND…: gives the command an empty folder as its last argument.
in_scratch() {
  local folder status=0
  folder=$(mktemp -d)
  "$@" "$folder" || status=$?
  rm -rf "$folder"
  return $status
}

# unpack_release PROGRAM VERSION SHA256 ADDRESS FOLDER
unpack_release() {
  local archive=$5/release.tar.gz
  curl --fail --silent --show-error --location --connect-timeout 10 --max-time 300 --output "$archive" "$4" || return
  if [ "$(sha256_of "$archive")" != "$3" ]; then
    echo "its SHA-256 is $(sha256_of "$archive"), and not $3"
    return 1
  fi
  tar -xzf "$archive" -C "$5" && adopt "$1" "$2" "$5"
}

# from_release PROGRAM VERSION
from_release() {
  local hash address label="Downloading $1 $2"
  read -r _ _ _ hash address < <(grep "^$1 $2 $(uname -s)-$(uname -m) " "$RELEASES") || return
  if attempt "$label" in_scratch unpack_release "$1" "$2" "$hash" "$address"; then return; fi
  echo "    $(tail -n 1 "$(log_of "$label")")" >&2
  return 1
}

# unpack_conda PROGRAM VERSION FOLDER. micromamba checks the package against the channel's SHA-256.
unpack_conda() {
  micromamba create --yes --prefix "$3/env" --override-channels --channel conda-forge --no-deps --always-copy "$1=$2" && adopt "$1" "$2" "$3/env/bin"
}

# from_conda PROGRAM VERSION
from_conda() {
  have micromamba && attempt "Taking $1 $2 from conda-forge" in_scratch unpack_conda "$1" "$2"
}

# from_source PROGRAM VERSION CARGO_INSTALL_ARGUMENTS…
from_source() {
  stage "Compiling $1 $2 (minutes, once)" cargo install --debug --config profile.dev.debug=false --force --root "$CACHE" --version "$2" "${@:3}"
}

can_apt_install() { have apt-get && [ "$(id -u)" = 0 ]; }

apt_get() {
  apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  can_apt_install || fail "this step needs root. Run the line below, then run this again:
  sudo apt-get update && sudo apt-get install -y --no-install-recommends $*"
  stage "Installing $*" apt_get "$@"
}
