#!/bin/bash
# Installs the package outside the checkout, from the wheel given and from git, and calls it.
# Run from the root. Cargo reuses what it built for the wheel, if CARGO_TARGET_DIR is the same.
set -euo pipefail

python=${1:?usage: install.sh PYTHON WHEEL}
wheel=${2:?usage: install.sh PYTHON WHEEL}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A repository of the files as they are now, so that uncommitted work is tested too.
mkdir "$scratch/repository"
git ls-files -z --cached --others --exclude-standard |
    while IFS= read -r -d '' file; do [[ ! -e $file ]] || printf '%s\0' "$file"; done |
    tar -c --null -T - | tar -x -C "$scratch/repository"
cd "$scratch/repository"
git init --quiet
git add --all
git -c user.name=test -c user.email=test@example.invalid commit --quiet --no-gpg-sign --message Test
cd "$scratch"

try() {
    "$python" -m venv --clear --without-pip environment
    "$python" -m pip --python environment/bin/python install --quiet --no-cache-dir "$@"
    environment/bin/python -I - <<'PYTHON'
from importlib import metadata, resources

import markorder

assert markorder.prepare("\u0628\u064f\u0651") == "\u0628\u0651\u064f"
assert [each.name for each in metadata.distributions()] == ["markorder"]
for name in "py.typed", "_native.pyi", "fpdf2/__init__.py", "reportlab/__init__.py", "pillow.py", "uharfbuzz/__init__.py":
    assert (resources.files(markorder) / name).is_file(), name
PYTHON
    echo "installed from ${*: -1}"
}

[[ $wheel == *-abi3-* ]]
try --no-index "$wheel"
# From a new folder our own crates are built again. This asks whether they build, not how fast they are.
unoptimized=()
for crate in markorder{,-font,-harfrust,-line,-python}; do
    unoptimized+=("--config profile.release.package.$crate.opt-level=0")
done
MATURIN_PEP517_ARGS="${unoptimized[*]}" try "git+file://$scratch/repository#subdirectory=bindings/python"
