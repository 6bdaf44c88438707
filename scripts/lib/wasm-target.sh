# shellcheck shell=bash
# Puts a Rust compiler that can build for WebAssembly first on PATH.

readonly WASM=wasm32-unknown-unknown

has_wasm_target() {
  have rustc && compgen -G "$(rustc --print target-libdir --target $WASM 2>/dev/null)/libstd-*" >/dev/null
}

debian_toolchain_home() {
  echo "$CACHE/rust-$(/usr/bin/rustc -vV | awk '/^release/ { print $2 }')"
}

# Debian ships the standard library's source but no wasm build of it.
build_debian_sysroot() {
  local home=$1 work="$1.partial" host tool
  host=$(/usr/bin/rustc -vV | awk '/^host/ { print $2 }')
  say "building Rust's standard library for $WASM (once)"
  rm -rf "$work"
  mkdir -p "$work/empty/src" "$work/bin" "$work/sysroot/lib/rustlib/$WASM/lib"
  printf '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n' >"$work/empty/Cargo.toml"
  touch "$work/empty/src/lib.rs"
  (cd "$work/empty" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    /usr/bin/cargo build --quiet --release -Zbuild-std=std,panic_abort --target $WASM)
  find "$work/empty/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp {} "$work/sysroot/lib/rustlib/$WASM/lib/" \;
  rm -rf "$work/empty"
  ln -s "/usr/lib/rustlib/$host" "$work/sysroot/lib/rustlib/$host"
  for tool in cargo rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -s "/usr/bin/$tool" "$work/bin/$tool"
  done
  printf '#!/bin/sh\nexec /usr/bin/rustc --sysroot="%s/sysroot" "$@"\n' "$home" >"$work/bin/rustc"
  chmod +x "$work/bin/rustc"
  mv "$work" "$home"
}

use_debian_toolchain() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  local llvm home
  llvm=$(/usr/bin/rustc -vV | awk -F'[ .]' '/^LLVM/ { print $3 }')
  apt_install "lld-$llvm"
  home=$(debian_toolchain_home)
  [ -d "$home" ] || build_debian_sysroot "$home"
  PATH="$home/bin:$PATH"
  # Clippy does not go through the rustc shim, and reads SYSROOT instead.
  export SYSROOT="$home/sysroot" CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$llvm"
}

need_wasm_target() {
  has_wasm_target && return
  if [ -x /usr/bin/rustc ] && [ -d "$(debian_toolchain_home)" ]; then
    use_debian_toolchain
  elif have rustup && say "adding the $WASM target with rustup" && rustup target add $WASM 2>/dev/null; then
    return
  elif have apt-get; then
    say "rustup cannot provide $WASM; using Debian's Rust packages instead"
    use_debian_toolchain
  else
    die "Rust with the $WASM target is needed: install rustup, then run this command again"
  fi
}
