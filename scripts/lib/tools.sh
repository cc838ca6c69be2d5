# shellcheck shell=bash
# Finds or installs what the other scripts need. Source it from the top of the checkout.

TOOLS="${RECURSION_LAB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/recursion-lab}"
WASM_TARGET=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
mkdir -p "$TOOLS/bin"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

have cargo || fail "Rust is missing. Install it with rustup, then run this again."
have npm || fail "Node is missing. Install Node 20 or later, then run this again."

# Runs apt against package lists kept in the cache, which needs no root.
private_apt() {
  local tool=$1
  shift
  "$tool" -o Dir::State::Lists="$TOOLS/apt/lists" -o Dir::Cache="$TOOLS/apt/cache" \
    -o Debug::NoLocking=1 -o APT::Sandbox::User="$(id -un)" "$@"
}

refresh_debian_lists() {
  [ -z "${DEBIAN_LISTS_FRESH:-}" ] || return 0
  mkdir -p "$TOOLS/apt/lists/partial" "$TOOLS/apt/cache/archives/partial"
  private_apt apt-get -qq update >&2
  DEBIAN_LISTS_FRESH=1
}

# unpack_debian FOLDER PACKAGE...
unpack_debian() {
  local folder=$1 downloads package
  shift
  refresh_debian_lists
  downloads=$(mktemp -d)
  (cd "$downloads" && private_apt apt-get -qq download "$@" >&2)
  for package in "$downloads"/*.deb; do dpkg -x "$package" "$folder"; done
  rm -r "$downloads"
}

# need_program COMMAND DEBIAN_PACKAGE...: for programs with too many libraries to unpack by hand.
need_program() {
  local program=$1 as_root=()
  shift
  have "$program" && return 0
  have apt-get || return 1
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "Installing $* with apt"
  "${as_root[@]}" apt-get -qq update >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends "$@" >/dev/null
}

need_node_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] && return 0
  say "Installing the Node packages"
  npm ci --no-audit --no-fund >&2
}

# need_crate COMMAND CRATE VERSION [FLAG...]
need_crate() {
  local program=$1 crate=$2 version=$3
  shift 3
  "$program" --version 2>/dev/null | grep -qF "$version" && return 0
  say "Compiling $crate $version (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --locked --force --root "$TOOLS" "$crate" --version "$version" "$@"
}

need_trunk() {
  # The generator must match the library in Cargo.lock to the last digit.
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//g;p;}' Cargo.lock)
  need_crate wasm-bindgen wasm-bindgen-cli "$bindgen_version"
  need_crate trunk trunk "$TRUNK_VERSION" --no-default-features
}

has_wasm_library() {
  compgen -G "$("$1" --print target-libdir --target "$WASM_TARGET" 2>/dev/null)/libstd-*.rlib" >/dev/null
}

debian_dependency() { private_apt apt-cache depends "$1" | grep -oE "$2" | head -n 1; }

# Debian ships a recent compiler together with its source, so the library can be built from that.
build_debian_compiler() {
  local root="$TOOLS/rust" runtime scratch library
  have apt-get || fail "Could not add the $WASM_TARGET target. Try: rustup target add $WASM_TARGET"
  say "rustup cannot add $WASM_TARGET; building it from Debian's rustc-web (about two minutes, once)"
  refresh_debian_lists
  runtime=$(debian_dependency libstd-rust-web-dev 'libstd-rust-web-[0-9][0-9.]*')
  unpack_debian "$root" rustc-web rust-web-src libstd-rust-web-dev "$runtime" "$(debian_dependency "$runtime" 'libllvm[0-9]+')"
  cat >"$TOOLS/bin/rustc-wasm" <<WRAPPER
#!/bin/sh
export LD_LIBRARY_PATH="$root/usr/lib/$(uname -m)-linux-gnu"
exec "$root/usr/bin/rustc" "\$@"
WRAPPER
  chmod +x "$TOOLS/bin/rustc-wasm"

  scratch=$(mktemp -d)
  cargo init --quiet --lib --vcs none --name placeholder "$scratch"
  (cd "$scratch" && CARGO_TARGET_DIR=target RUSTC=rustc-wasm RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build --release --target "$WASM_TARGET" -Zbuild-std=std,panic_abort)
  library="$root/usr/lib/rustlib/$WASM_TARGET/lib"
  mkdir -p "$library"
  find "$scratch/target/$WASM_TARGET/release/deps" -name 'lib*.r[lm]*' ! -name 'libplaceholder*' -exec cp {} "$library" \;
  rm -r "$scratch"
}

# Sets WASM_ENV, the variables under which cargo builds for the browser.
need_wasm_compiler() {
  WASM_ENV=(env)
  has_wasm_library rustc && return 0
  if ! has_wasm_library rustc-wasm; then
    say "Adding the $WASM_TARGET target"
    have rustup && RUSTUP_MAX_RETRIES=0 rustup target add "$WASM_TARGET" && return 0
    build_debian_compiler
  fi
  WASM_ENV+=(RUSTC="$TOOLS/bin/rustc-wasm"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$(rustc --print target-libdir)/../bin/rust-lld")
}

need_shellcheck() {
  have shellcheck && return 0
  say "Installing shellcheck"
  if have apt-get; then
    unpack_debian "$TOOLS/shellcheck" shellcheck
    ln -sf "$TOOLS/shellcheck/usr/bin/shellcheck" "$TOOLS/bin/"
  elif have brew; then
    brew install shellcheck
  else
    fail "shellcheck is missing. Install it with your package manager."
  fi
}

# Sets CHROMIUM to a browser's path, or leaves it empty for Playwright's own download.
need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if [ -n "$name" ] && have "$name"; then
      CHROMIUM=$(command -v "$name")
      export CHROMIUM
      return 0
    fi
  done
  if need_program chromium chromium; then
    CHROMIUM=$(command -v chromium)
    export CHROMIUM
  else
    say "Downloading Chromium with Playwright"
    playwright install chromium
  fi
}
