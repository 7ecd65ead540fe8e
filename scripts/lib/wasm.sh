# shellcheck shell=bash
# The compiler for WebAssembly: rustup's target, or else Debian's compiler with a standard library that is built here.

WASM=wasm32-unknown-unknown

debian_sysroot() { echo "$CACHE/sysroot-$(/usr/bin/rustc -V 2>/dev/null | cut -d' ' -f2)-remapped"; }
debian_llvm() { /usr/bin/rustc -Vv | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p'; }

# rustflags FLAG…: a value for CARGO_ENCODED_RUSTFLAGS, in which a path may hold spaces.
# Panic messages name source files, so it adds flags that keep the builder's folders out of those names.
rustflags() {
  local cargo=${CARGO_HOME:-$HOME/.cargo} registry flags=("$@")
  flags+=("--remap-path-prefix=$("${RUSTC:-rustc}" --print sysroot)=rust" "--remap-path-prefix=$PWD=finita" "--remap-path-prefix=$cargo=cargo")
  # The last prefix that fits counts. The folder of a registry is named after its host.
  for registry in "$cargo"/registry/src/*; do flags+=("--remap-path-prefix=$registry=crates"); done
  local IFS=$'\x1f'
  echo "${flags[*]}"
}

# build_debian_sysroot FOLDER: from the source that comes with Debian's compiler.
build_debian_sysroot() {
  local lib flags
  lib=$(debian_sysroot)/lib/rustlib/$WASM/lib
  flags=$(RUSTC=/usr/bin/rustc rustflags -Zforce-unstable-if-unmarked -Cembed-bitcode=yes)
  /usr/bin/cargo init -q --lib --vcs none --name seed "$1" &&
    (cd "$1" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort __CARGO_DEFAULT_LIB_METADATA=wasm-std \
      CARGO_ENCODED_RUSTFLAGS=$flags /usr/bin/cargo build --release --target $WASM --target-dir target -Zbuild-std=std,panic_abort) &&
    rm "$1/target/$WASM"/release/deps/libseed-* &&
    mkdir -p "$lib" &&
    cp "$1/target/$WASM"/release/deps/*.rlib "$lib" &&
    touch "$(debian_sysroot)/complete"
}

use_debian_compiler() {
  have apt-get || fail "could not add the target. Run this, then try again: rustup target add $WASM"
  dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1 || apt_install rustc-web cargo-web rust-web-src
  have "wasm-ld-$(debian_llvm)" || apt_install "lld-$(debian_llvm)"
  [ -f "$(debian_sysroot)/complete" ] || stage "Compiling Rust's standard library for WebAssembly" in_scratch build_debian_sysroot
  export RUSTC=/usr/bin/rustc
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$(debian_llvm)
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER
}

has_rustup_target() {
  if [ -d "$(rustc --print target-libdir --target $WASM)" ]; then return; fi
  [ ! -f "$(debian_sysroot)/complete" ] && have rustup && attempt "Adding Rust's WebAssembly target" within 120 rustup target add $WASM
}

# Leaves the environment ready for a WebAssembly build, and unfit for a native one. Crates are to be fetched first.
need_wasm_target() {
  need_rust
  if has_rustup_target; then
    CARGO_ENCODED_RUSTFLAGS=$(rustflags)
  else
    use_debian_compiler
    CARGO_ENCODED_RUSTFLAGS=$(rustflags "--sysroot=$(debian_sysroot)")
  fi
  export CARGO_ENCODED_RUSTFLAGS
}
