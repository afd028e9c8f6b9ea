#!/bin/bash
# Holds the libraries and the header to the released ABI. The lists here may gain lines, and never
# lose or change one.
# Usage, from the top of the checkout: COMPILE_C=... check.sh SHARED_LIBRARY STATIC_LIBRARY
set -euo pipefail
export LC_ALL=C

readonly shared=$1 static=$2 abi=packaging/abi
readonly MAX_STRIPPED_BYTES=$((896 * 1024))
read -ra compile <<<"$COMPILE_C"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "ABI guard: $*" >&2
    exit 1
}

symbols() {
    nm --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort
}

check_symbols() {
    symbols --dynamic "$shared" | diff -u $abi/symbols.txt - || fail "the exports have changed"
    symbols --extern-only "$static" | diff -u $abi/symbols.txt - || fail "the archive's differ"
    if grep -Ev '^(reorder_marks$|markorder_)' $abi/symbols.txt; then
        fail "a symbol lacks the prefix"
    fi
}

check_constants_and_layouts() {
    "${compile[@]}" -dM -E include/markorder.h |
        sed -n 's/^#define \(MARKORDER_[A-Z0-9_]*\) [^ ].*/CONSTANT(\1);/p' |
        sort >"$scratch/constants.inc"
    "${compile[@]}" -I"$scratch" $abi/describe.c -o "$scratch/describe"
    "$scratch/describe" | diff -u $abi/values.txt - || fail "a constant or a layout has changed"
}

check_frozen_program() {
    (cd $abi && sha256sum --quiet --check frozen.sha256) || fail "frozen.c may never be edited"
    "${compile[@]}" $abi/frozen.c "$shared" -Wl,-rpath,"${shared%/*}" -o "$scratch/frozen"
    "$scratch/frozen" || fail "the frozen program no longer works"
}

dynamic_entries() {
    readelf --dynamic "$shared" | sed -n "s/.*($1).*\[\(.*\)\]/\1/p"
}

# libgcc_s is the C compiler's unwinder, with which a panic is caught. An old glibc is in pieces.
check_soname_and_needs() {
    [ "$(dynamic_entries SONAME)" = libmarkorder.so.0 ] || fail "the soname has changed"
    if dynamic_entries NEEDED | grep -Ev '^(lib(c|m|dl|pthread|gcc_s)\.so|ld-)'; then
        fail "the library needs more than the C runtime"
    fi
}

check_size() {
    strip -o "$scratch/stripped" "$shared"
    size=$(wc -c <"$scratch/stripped")
    ((size <= MAX_STRIPPED_BYTES)) || fail "$size bytes stripped, over $MAX_STRIPPED_BYTES"
}

check_symbols
check_constants_and_layouts
check_frozen_program
check_soname_and_needs
check_size
echo "ABI guard: $(wc -l <$abi/symbols.txt) symbols, $size bytes stripped," \
    "needs $(dynamic_entries NEEDED | xargs)"
