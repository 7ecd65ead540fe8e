# shellcheck shell=bash
# Finds or installs what the other scripts need. Each `need_…` is silent and quick once it is met.
# Sourcing this file moves to the top of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1

CACHE=${FINITA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/finita}
TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
export PATH="$CACHE/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# within SECONDS COMMAND…: `timeout`, which macOS lacks.
within() {
  local left=$1 pid
  shift
  "$@" &
  pid=$!
  while kill -0 "$pid" 2>/dev/null; do
    if ((left-- <= 0)); then kill "$pid" 2>/dev/null; fi
    sleep 1
  done
  wait "$pid"
}

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  [ "$(id -u)" = 0 ] || fail "this step needs root. Run the line below, then run this again:
  sudo apt-get update && sudo apt-get install -y --no-install-recommends $*"
  say "Installing Debian packages: $*"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need_program NAME PACKAGE: a program that Homebrew and Debian package under one name.
need_program() {
  if have "$1"; then return; fi
  if have brew; then
    say "Installing $2 with Homebrew"
    brew install "$2"
  else
    apt_install "$2"
  fi
}

need_rust() {
  have cargo || fail "Rust is missing. Install it with rustup, then run this again."
}

need_linters() {
  need_rust
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    say "Installing rustfmt and clippy"
    rustup component add rustfmt clippy
  fi
  need_program shellcheck shellcheck
}

need_node_packages() {
  have npm || fail "Node.js is missing. Install version 20 or later, then run this again."
  if [ node_modules/.package-lock.json -nt package-lock.json ]; then return; fi
  say "Installing Node packages"
  npm ci --no-audit --no-fund >&2
}

# need_crate PROGRAM VERSION CARGO_INSTALL_ARGUMENTS…
need_crate() {
  local program=$1 version=$2
  shift 2
  if [ "$("$program" --version 2>/dev/null)" = "$program $version" ]; then return; fi
  say "Installing $program $version into $CACHE (a few minutes, once)"
  cargo install --debug --force --root "$CACHE" --version "$version" "$@"
}

need_bundler() {
  need_rust
  need_crate trunk "$TRUNK_VERSION" --locked trunk
  # The program must be the very version of the crate.
  need_crate wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)" \
    --bin wasm-bindgen wasm-bindgen-cli
}

debian_sysroot() { echo "$CACHE/sysroot-$(/usr/bin/rustc -V 2>/dev/null | cut -d' ' -f2)"; }
debian_llvm() { /usr/bin/rustc -Vv | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p'; }

# Builds the standard library for WebAssembly from the source that comes with Debian's compiler.
build_debian_sysroot() {
  local seed lib
  seed=$(mktemp -d)
  lib=$(debian_sysroot)/lib/rustlib/$WASM/lib
  say "Building Rust's standard library for WebAssembly into $CACHE (a minute, once)"
  /usr/bin/cargo init -q --lib --vcs none --name seed "$seed"
  (cd "$seed" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort \
    __CARGO_DEFAULT_LIB_METADATA=wasm-std RUSTFLAGS='-Zforce-unstable-if-unmarked -Cembed-bitcode=yes' \
    /usr/bin/cargo build -q --release --target $WASM --target-dir target -Zbuild-std=std,panic_abort)
  rm "$seed/target/$WASM"/release/deps/libseed-*
  mkdir -p "$lib"
  cp "$seed/target/$WASM"/release/deps/*.rlib "$lib"
  touch "$(debian_sysroot)/complete"
  rm -rf "$seed"
}

# Leaves the environment ready for a WebAssembly build. On the Debian route that changes the
# compiler, so native builds do not belong in the same shell.
need_wasm_target() {
  need_rust
  if [ -d "$(rustc --print target-libdir --target $WASM)" ]; then return; fi
  if [ ! -f "$(debian_sysroot)/complete" ]; then
    say "Installing Rust's WebAssembly target"
    if have rustup && within 60 rustup target add $WASM; then return; fi
    have apt-get || fail "could not add the target. Run this, then try again: rustup target add $WASM"
    say "rustup could not add it; using Debian's compiler for WebAssembly"
    dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1 || apt_install rustc-web cargo-web rust-web-src
    build_debian_sysroot
  fi
  have "wasm-ld-$(debian_llvm)" || apt_install "lld-$(debian_llvm)"
  RUSTC=/usr/bin/rustc
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $(debian_sysroot)"
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$(debian_llvm)
  export RUSTC CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER
}

# Sets FINITA_CHROMIUM to a Chromium for Playwright to drive.
need_browser() {
  need_node_packages
  if [ -z "${FINITA_CHROMIUM:-}" ]; then
    FINITA_CHROMIUM=$(command -v chromium || command -v google-chrome ||
      node -p 'require("@playwright/test").chromium.executablePath()')
  fi
  if [ ! -x "$FINITA_CHROMIUM" ]; then
    say "Installing Chromium"
    if ! within 240 playwright install --no-shell chromium >&2; then
      apt_install chromium
      FINITA_CHROMIUM=$(command -v chromium)
    fi
  fi
  [ -x "$FINITA_CHROMIUM" ] || fail "could not install Chromium. Install it, or name one in FINITA_CHROMIUM."
  export FINITA_CHROMIUM
}
