# shellcheck shell=bash
# Finds or installs the build tools. Each step is safe to interrupt: it works in
# a scratch folder and moves the result into the cache only when complete.

readonly TRUNK_VERSION=0.21.14
readonly WASM_PACK_VERSION=0.15.1
readonly BINARYEN_VERSION=132
readonly XZ_DECODER_VERSION=0.2.3
readonly CACHE="${HEARSAY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hearsay}"

say() { printf '\033[1mhearsay:\033[0m %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "installing system packages: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends --no-remove "${missing[@]}" >/dev/null
}

# system_install NAME HOMEBREW_FORMULA DEBIAN_PACKAGE...
system_install() {
  if have apt-get; then apt_install "${@:3}"
  elif have brew; then say "installing $1 with Homebrew"; brew install "$2"
  else die "$1 is needed: install it, then run this command again"
  fi
}

need_node() {
  { have node && have npm; } || system_install "Node.js 20 or later" node nodejs npm
}

need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if have "$name"; then
      CHROMIUM=$(command -v "$name")
      export CHROMIUM
      return
    fi
  done
  have apt-get || die "the browser tests need Chromium or Chrome: install one, or set CHROMIUM to its path"
  apt_install chromium fonts-dejavu-core fonts-liberation
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

need_browser_test_packages() {
  [ e2e/node_modules/.package-lock.json -nt e2e/package-lock.json ] || npm --prefix e2e ci --silent
}

# cargo_tool CRATE VERSION BINARY OPT_LEVEL [cargo install flags]
cargo_tool() {
  local crate=$1 version=$2 binary=$3 opt_level=$4
  shift 4
  if have "$binary" && [ "$("$binary" --version)" = "$binary $version" ]; then return; fi
  local home="$CACHE/$crate-$version"
  if [ ! -x "$home/bin/$binary" ]; then
    say "building $crate $version (once; a few minutes)"
    # These tools run for seconds, so optimising them costs more than it saves.
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
      CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt_level CARGO_TARGET_DIR="$home.build" \
      cargo install --quiet --force --root "$home" --version "$version" --bin "$binary" "$@" "$crate"
    rm -rf "$home.build"
  fi
  PATH="$home/bin:$PATH"
}

# npm_tool PACKAGE VERSION
npm_tool() {
  local home="$CACHE/$1-$2"
  [ -d "$home" ] && return
  say "installing $1 $2"
  rm -rf "$home.partial"
  npm install --silent --prefix "$home.partial" "$1@$2"
  mv "$home.partial" "$home"
}

need_wasm_opt() {
  npm_tool binaryen "$BINARYEN_VERSION"
  PATH="$CACHE/binaryen-$BINARYEN_VERSION/node_modules/.bin:$PATH"
}

# The site's module is packed with xz, and the page carries a decoder for it.
need_xz() {
  have xz || system_install xz xz xz-utils
  npm_tool xz-decompress "$XZ_DECODER_VERSION"
  export HEARSAY_XZ_DECODER="$CACHE/xz-decompress-$XZ_DECODER_VERSION/node_modules/xz-decompress/dist/package/xz-decompress.min.js"
}

# The generator must be the very version that the page links against.
locked_wasm_bindgen() {
  awk -F'"' '$0 == "name = \"wasm-bindgen\"" { getline; print $2 }' Cargo.lock
}

need_site_tools() {
  mkdir -p "$CACHE"
  need_node
  need_wasm_target
  cargo_tool wasm-bindgen-cli "$(locked_wasm_bindgen)" wasm-bindgen 1
  cargo_tool trunk "$TRUNK_VERSION" trunk 0 --locked
  need_wasm_opt
  need_xz
  export PATH
  cargo fetch --quiet --locked
}

need_package_tools() {
  need_site_tools
  cargo_tool wasm-pack "$WASM_PACK_VERSION" wasm-pack 0 --locked
}

# shellcheck source=scripts/lib/wasm-target.sh
. "$(dirname "${BASH_SOURCE[0]}")/wasm-target.sh"
