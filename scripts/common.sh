# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the top of the checkout.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build=$PWD/build
prefix=$build/prefix
export PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
export CTEST_PARALLEL_LEVEL=${CTEST_PARALLEL_LEVEL:-$(nproc)}

step() {
  printf '\n== [%d s] %s\n' "$SECONDS" "$*"
}

die() {
  echo "$0: $*" >&2
  exit 1
}

# Installs those of the Debian packages that are missing, with what every build needs.
need_packages() {
  local package wanted=(build-essential cmake m4 "$@") missing=() as_root=()
  command -v cargo >/dev/null || die "cargo is missing: install Rust with rustup first"
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so the equivalents of these must be installed already: ${wanted[*]}"
    return
  fi
  for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  step "Installing ${missing[*]}"
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Builds the release package, and installs it into an empty $prefix.
install_package() {
  step "Building birur, and installing it in $prefix"
  cmake -S . -B "$build/package" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_LIBDIR=lib \
    -DCMAKE_INSTALL_MESSAGE=NEVER
  cmake --build "$build/package"
  rm -rf "$prefix"
  cmake --install "$build/package" --prefix "$prefix"
}

# configure_client SOURCE BUILD PREFIX [OPTION...] configures a project that uses an installed birur.
configure_client() {
  cmake -S "$1" -B "$2" --log-level=WARNING -DCMAKE_PREFIX_PATH="$3" "${@:4}"
}
