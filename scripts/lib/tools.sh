# shellcheck shell=bash
# Finds or installs what the other scripts need. Each `need_…` is silent and quick once it is met.
# Sourcing this file moves to the top of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1

CACHE=${FINITA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/finita}
TRUNK_VERSION=0.21.14
export PATH="$CACHE/bin:$PWD/node_modules/.bin:$PATH"

# shellcheck source=scripts/lib/stages.sh
. scripts/lib/stages.sh
# shellcheck source=scripts/lib/install.sh
. scripts/lib/install.sh
# shellcheck source=scripts/lib/wasm.sh
. scripts/lib/wasm.sh

# need_program NAME PACKAGE: a program that Homebrew and Debian package under one name.
need_program() {
  if have "$1"; then return; fi
  if have brew; then
    stage "Installing $2" brew install "$2"
  else
    apt_install "$2"
  fi
}

need_rust() {
  have cargo || fail "Rust is missing. Install it with rustup, then run this again."
}

need_linters() {
  need_rust
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || stage "Installing rustfmt and clippy" rustup component add rustfmt clippy
  need_program shellcheck shellcheck
}

need_node_packages() {
  have npm || fail "Node.js is missing. Install version 20.12 or later, then run this again."
  node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major > 20 || (major === 20 && minor >= 12) ? 0 : 1)' ||
    fail "Node.js $(node --version) is too old. Install version 20.12 or later, then run this again."
  [ node_modules/.package-lock.json -nt package-lock.json ] || stage "Installing Node packages" npm ci --no-audit --no-fund
}

# need_tool PROGRAM VERSION CARGO_INSTALL_ARGUMENTS…
need_tool() {
  is_at "$1" "$2" || from_release "$1" "$2" || from_conda "$1" "$2" || from_source "$@"
}

need_bundler() {
  need_rust
  need_tool trunk "$TRUNK_VERSION" --locked trunk
  # The program must be the very version of the crate.
  need_tool wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)" \
    --no-default-features --bin wasm-bindgen wasm-bindgen-cli
}

# Sets FINITA_CHROMIUM to a Chromium for Playwright to drive.
need_browser() {
  need_node_packages
  if [ -z "${FINITA_CHROMIUM:-}" ]; then
    FINITA_CHROMIUM=$(command -v chromium || command -v google-chrome ||
      node -p 'require("@playwright/test").chromium.executablePath()')
  fi
  if [ ! -x "$FINITA_CHROMIUM" ] && ! attempt "Downloading Chromium" within 240 playwright install --no-shell chromium; then
    apt_install chromium
    FINITA_CHROMIUM=$(command -v chromium)
  fi
  [ -x "$FINITA_CHROMIUM" ] || fail "could not install Chromium. Install it, or name one in FINITA_CHROMIUM."
  export FINITA_CHROMIUM
}

# A checksum of all that the site is built from.
sources_sum() {
  find Cargo.* Trunk.toml index.html package-lock.json bench/inputs.js scripts course crates examples www -type f -exec cksum {} + | sort | cksum
}
