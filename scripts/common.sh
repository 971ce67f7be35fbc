# shellcheck shell=bash
# Shared by the scripts: installing what is missing, and building. All chatter goes to stderr.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034
build=$(realpath -ms "${TMESH_BUILD:-$root/build}")
unset TMESH_BUILD # The scripts of another checkout, which a test may run, must not share it.
export CCACHE_BASEDIR=$root

# A conda environment with a compiler or FLINT is the only source of libraries, and nothing is ever
# installed for it. Any other, such as `base`, is hidden, so that the build uses the system's alone.
if [[ ${CONDA_PREFIX:-} && ! -x $CONDA_PREFIX/bin/c++ && ! -d $CONDA_PREFIX/include/flint ]]; then
  PATH=${PATH//"$CONDA_PREFIX/bin:"/}
  unset CONDA_PREFIX
fi
environment=${CONDA_PREFIX:-}

# A need is DEBIAN-PACKAGE:PROBE, where the probe is a program, a header, an OCaml library or
# a Python module.
# shellcheck disable=SC2034
program_needs=(
  g++:c++ cmake:cmake make:make libgmp-dev:gmpxx.h libflint-dev:flint/fmpz.h libz3-dev:z3++.h
  libcli11-dev:CLI/CLI.hpp nlohmann-json3-dev:nlohmann/json.hpp
  libpugixml-dev:pugixml.hpp libfmt-dev:fmt/format.h libtbb-dev:tbb/version.h zlib1g-dev:zlib.h
  libeigen3-dev:eigen3/Eigen/Core
)
# shellcheck disable=SC2034
test_needs=(
  libgtest-dev:gtest/gtest.h python3:python3 z3:z3 git:git ccache:ccache
  librapidcheck-dev:rapidcheck.h
)

# shellcheck disable=SC2034
checker_needs=(ocaml:ocamlopt ocaml-findlib:ocamlfind libzarith-ocaml-dev:zarith.cmxa)

# shellcheck disable=SC2034
python_needs=(
  python3-dev:Python.h pybind11-dev:pybind11/pybind11.h python3-numpy:numpy.py
  python3-pytest:pytest.py python3-pip:pip.py python3-setuptools:setuptools.py
  python3-wheel:wheel.py python3-scipy:scipy.py python3-pandas:pandas.py patchelf:patchelf
)

uses_apt() { [[ -z $environment ]] && hash apt-get dpkg-query 2>/dev/null; }

python=python3
if uses_apt; then
  # Debian's packages serve its own Python, whatever comes first on the PATH.
  python=/usr/bin/python3
  test_needs+=(dpkg-dev:dpkg-shlibdeps file:file)
fi

is_met() {
  local package=${1%%:*} probe=${1#*:}
  if [[ $probe == *.cmxa ]]; then
    [[ -f $(ocamlfind query "${probe%.cmxa}" 2>/dev/null)/$probe ]]
  elif [[ $probe == *.py ]]; then
    "$python" -c "import ${probe%.py}" >/dev/null 2>&1
  elif ! uses_apt && [[ $probe == Python.h || $probe == pybind11/* ]]; then
    true # CMake finds these
  elif [[ $probe != *.h && $probe != *.hpp && $probe != */* ]]; then
    command -v "$probe" >/dev/null
  elif [[ $environment ]]; then
    [[ -f $environment/include/$probe ]]
  elif uses_apt && [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *' installed' ]]; then
    true
  else
    "${CXX:-c++}" -std=c++20 -E -x c++ - <<<"#include <$probe>" >/dev/null 2>&1
  fi
}

# quietly LABEL COMMAND... keeps the command's output back unless it fails. Meanwhile one line shows
# the label, from the first sign of work on, and on a terminal how far the work is.
quietly() {
  local label=$1 log line shown=false status=0
  shift
  log=$(mktemp)
  "$@" 2>&1 | tee "$log" | {
    while IFS= read -r line; do
      [[ $line =~ ^(\[[\ 0-9%/]+\])\ (Building|Linking) || $line =~ ^(Get|Unpacking|Setting) ]] || continue
      if [[ -t 1 ]]; then
        printf '\r%s %s\033[K' "$label" "${BASH_REMATCH[2]:+${BASH_REMATCH[1]}}"
      elif ! $shown; then
        printf '%s' "$label"
      fi
      shown=true
    done
    if $shown; then echo; fi
  } || status=$?
  if ((status != 0)); then cat "$log"; fi
  rm -f "$log"
  return "$status"
} >&2 </dev/null

install_missing() {
  local need missing=() as_root=()
  for need in "$@"; do
    is_met "$need" || missing+=("$need")
  done
  ((${#missing[@]})) || return 0
  if ! uses_apt; then
    echo "tmesh needs these, which are missing (Debian's name for each, then what was looked for):"
    printf '  %s\n' "${missing[@]/:/: }"
    [[ -z $environment ]] || echo "The environment $environment is active; see environment.yml."
    exit 2
  fi
  missing=("${missing[@]%%:*}")
  echo "These packages are missing: ${missing[*]}"
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "That needs root, and there is no sudo."; exit 2; }
    as_root=(sudo)
    sudo true || exit 2
  fi
  quietly "Updating the package lists..." "${as_root[@]}" apt-get update -q ||
    echo "Some package lists could not be updated."
  quietly "Installing them..." "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -q --no-install-recommends "${missing[@]}" || exit 2
} >&2 </dev/null

# conda-forge cannot supply the checker's needs, so an environment goes on without them.
install_checker_needs() { [[ $environment ]] || install_missing "${checker_needs[@]}"; }

# has_checker DIR tells whether that build found OCaml and Zarith, and says so if it did not.
has_checker() {
  if grep -qx 'TMESH_HAS_CHECKER:INTERNAL=ON' "$1/CMakeCache.txt"; then return; fi
  echo "The verified checker is not built, and what needs it is skipped: OCaml or Zarith is missing."
  return 1
} >&2

# require_same_environment DIR. CMake holds this too, but only when it configures the folder again.
require_same_environment() {
  [[ -f $1/CMakeCache.txt ]] || return 0
  local before
  before=$(sed -n 's/^TMESH_ENVIRONMENT:INTERNAL=//p' "$1/CMakeCache.txt")
  [[ $before != "$environment" ]] || return 0
  echo "$1 was configured with the libraries of ${before:-the system}," \
    "not of ${environment:-the system}. Remove it, or name another folder in TMESH_BUILD."
  exit 2
} >&2

# configure DIR [CMAKE-ARGUMENT...]. TMESH_CMAKE_FLAGS adds further arguments.
configure() {
  local extra=()
  require_same_environment "$1"
  read -ra extra <<<"${TMESH_CMAKE_FLAGS:-}"
  if command -v ccache >/dev/null; then extra+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache); fi
  cmake -S "$root" -B "$1" -DCMAKE_BUILD_TYPE=Release "${extra[@]}" "${@:2}" >/dev/null || exit 2
} >&2 </dev/null

# compile DIR [TARGET]
compile() {
  require_same_environment "$1"
  quietly "Building ${2:-everything}, which can take a few minutes..." \
    cmake --build "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${2:-all}" || exit 2
}
