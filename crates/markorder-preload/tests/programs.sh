#!/bin/bash
# Runs C programs under the library. Their glyphs must be those that markorder-hb.h gives.
# Usage: programs.sh LIBRARY BUILD_FOLDER FONT_FOLDER
set -euo pipefail
export LC_ALL=C
unset MARKORDER_REPAIR MARKORDER_TRUST_FONT

readonly library=$1 built=$2 fonts=$3
cd "$built"
count=0

fail() {
    echo "preload: $*" >&2
    exit 1
}

alone() { ./host "$fonts" "$@"; }
preloaded() { LD_PRELOAD="$library ${also:-}" "./${program:-host}" "$fonts" "$@"; }

# Takes a title, the output to expect, and the host's steps.
check() {
    local found
    found=$(preloaded "${@:3}") || fail "$1: the program failed"
    diff -u <(echo "$2") <(echo "$found") || fail "$1"
    count=$((count + 1))
}

lines() { grep "^$1" <<<"$2"; }

exports=$(nm --dynamic --defined-only "$library" | awk '{ print $3 }' | xargs)
[ "$exports" = 'hb_shape hb_shape_full' ] || fail "it exports $exports"
if readelf --dynamic "$library" | grep NEEDED | grep -Ev '\[(lib(c|m|dl|pthread|gcc_s)\.so|ld-)' ||
    nm --dynamic --undefined-only "$library" | grep -E 'hb_|markorder'; then
    fail "it needs more than the C runtime"
fi

wrong=$(alone local ./plain.so print)
right=$(alone local ./plugin.so print)
repaired=$(alone local ./repairing.so print)
twice=$right$'\n'$right
for kind in reordered colliding mistyped; do
    [ "$(lines $kind "$wrong")" != "$(lines $kind "$right")" ] || fail "no $kind case is mended"
done
for way in plain ot verified own-unicode; do
    diff -u <(lines "ordinary $way" "$wrong") <(lines "ordinary $way" "$right") || fail "ordinary text is changed"
done
# Without mark-to-mark positioning, a Thai tone lies on its vowel.
for way in feature fallback; do
    [ "$(lines "ordinary $way" "$wrong")" != "$(lines "ordinary $way" "$right")" ] || fail "$way: no word is mended"
done
trusting=$(MARKORDER_TRUST_FONT=1 preloaded local ./plain.so print)
diff -u <(lines ordinary "$wrong") <(lines ordinary "$trusting") || fail "a trusted font is mended"
diff -u <(lines "reordered plain" "$right") <(lines "reordered plain" "$trusting") || fail "trust loses the order"
[ "$repaired" != "$right" ] || fail "no case is repaired"

program=linked check "linked" "$right" local ./plain.so print
program=linked check "linked, threads" "$right" local ./plain.so threads
program=linked check "linked, confined" "$right" local ./plain.so confined
check "local" "$right" local ./plain.so print
check "global" "$right" global ./plain.so print
check "local, confined" "$right" local ./plain.so confined
check "one copy, then another" "$twice" local ./plain.so print close local ./twin.so print close
check "two copies" "$twice" local ./plain.so local ./twin.so print
check "two copies, threads" "$twice" local ./twin.so local ./plain.so threads
check "a second copy comes" "$right"$'\n'"$twice" local ./plain.so print global ./twin.so print
program=linked check "a copy is hidden" "$right" local ./twin.so print

check "no HarfBuzz" failed probe
check "no HarfBuzz yet" "failed"$'\n'"$right" probe local ./plain.so print
also=./old.so program=linked check "too old" "$wrong" local ./plain.so print
also=./stub.so check "lacks functions" "1 0" local ./stub.so print
check "lacks functions, local" "1 0" local ./stub.so print

check "has the plugin" "$right" local ./plugin.so print
program=linked check "has the plugin, linked" "$right" local ./plugin.so print
check "has the plugin, and repairs" "$repaired" local ./repairing.so print
# Where the first header has acted, its result stands. What it leaves alone is mended.
released=$(preloaded local ./released.so print)
diff -u <(alone local ./released.so print | grep -E '^(reordered|ordinary) (plain|ot)') \
    <(grep -E '^(reordered|ordinary) (plain|ot)' <<<"$released") || fail "has the first header"

MARKORDER_REPAIR=1 check "repairs" "$repaired" local ./plain.so print
MARKORDER_REPAIR=0 check "does not repair" "$right" local ./plain.so print

echo "preload: $count passed, 0 failed"
