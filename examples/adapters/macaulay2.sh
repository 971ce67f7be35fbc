#!/usr/bin/env bash
# Prints the dimension of the mesh in a file, as Macaulay2 computes it.
#   tmesh crosscheck --against 'examples/adapters/macaulay2.sh {}'
set -euo pipefail
tmesh=${TMESH:-$(dirname "${BASH_SOURCE[0]}")/../../build/tmesh}
[[ -x $tmesh ]] || tmesh=tmesh
script=$(mktemp)
trap 'rm -f "$script"' EXIT
"$tmesh" convert --to m2 -- "$1" >"$script"
M2 --script "$script"
