# shellcheck shell=bash disable=SC2034,SC2154
# Builds the programs of this folder. Source it after scripts/common.sh.

cgal_packages=(libcgal-dev libgmp-dev libmpfr-dev libmpfi-dev)
peers=$build/peers

# build_with_cgal NAME [LIBRARY_DIRECTORY] compiles NAME.cpp into $peers, with the flags that make CGAL fastest.
build_with_cgal() {
  local libraries=${2:-$prefix/lib}
  [[ -x $peers/$1 && -z $(find benches/cgal include -type f -newer "$peers/$1") ]] && return
  step "Compiling $1"
  mkdir -p "$peers"
  c++ -std=c++17 -O3 -march=native -DNDEBUG -DCGAL_USE_MPFI -frounding-math -Wall -Wextra -Werror \
    -Iinclude "benches/cgal/$1.cpp" -o "$peers/$1" \
    -L"$libraries" -Wl,-rpath,"$libraries" -lbirur -lmpfi -lmpfr -lgmpxx -lgmp
}
