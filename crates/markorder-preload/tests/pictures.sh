#!/bin/bash
# Has a real program draw text with and without the library, and judges the ink.
# The pictures are left in BUILD_FOLDER/PROGRAM.
# Usage: pictures.sh pango|chromium LIBRARY BUILD_FOLDER FONT_FOLDER
set -euo pipefail
export LC_ALL=C.UTF-8
unset MARKORDER_REPAIR MARKORDER_TRUST_FONT

readonly program=$1 built=$3 fonts=$4 pictures=$3/$1
readonly SIZE=160 LINE_HEIGHT=480 WIDTH=2400

# A font, a text, and its blots from the top down: alone, and under the library.
readonly CASES=(
    # NO NU, MACRON BELOW, SARA U: the flat macron belongs next to the letter.
    $'Sarabun|\u0E19\u0331\u0E38|upright upright flat|upright flat upright'
    # KO KAI, TILDE, MAI EK: the tone belongs over the flat tilde.
    $'Sarabun|\u0E01\u0303\u0E48|flat upright upright|upright flat upright'
    # ALEF WITH MADDA, SUPERSCRIPT ALEF: the flat madda belongs on top.
    $'Noto Naskh Arabic|\u0622\u0670|upright flat upright|flat upright upright'
    # These must stay the same to the pixel.
    'Sarabun|น้ำที่ป่าใหญ่ ผู้รู้ ฝั่งนี้ กตัญญู||'
    'Noto Sans Thai|น้ำที่ป่าใหญ่ ผู้รู้ ฝั่งนี้ กตัญญู||'
    'Amiri|بِسْمِ ٱللَّهِ ٱلرَّحْمَٰنِ ٱلرَّحِيمِ وَلَا ٱلضَّآلِّينَ||'
    'Scheherazade New|أُو۟لَٰٓئِكَ عَلَىٰ هُدًى مِّن رَّبِّهِمْ||'
)

# Another user must be able to read all of it: Chromium has no sandbox for root.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp "$2" "$scratch/preload.so"
cp -rL "$fonts" "$scratch/fonts"
export HOME=$scratch FONTCONFIG_FILE=$scratch/fonts.conf
unset XDG_CONFIG_HOME XDG_CACHE_HOME XDG_RUNTIME_DIR
echo "<fontconfig><dir>$scratch/fonts</dir><cachedir>$scratch/cache</cachedir></fontconfig>" >"$FONTCONFIG_FILE"
as_user=()
if ((EUID == 0)); then
    chown -R nobody "$scratch"
    as_user=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
fi

fail() {
    echo "preload under $program: $*; see $pictures" >&2
    exit 1
}

# Each takes a name for its pictures and a value for LD_PRELOAD, and prints the ink of each case.
draw_pango() {
    local at font text
    for at in "${!CASES[@]}"; do
        IFS='|' read -r font text _ <<<"${CASES[at]}"
        LD_PRELOAD=$2 pango-view --no-display --font="$font ${SIZE}px" --margin=$SIZE --text="$text" \
            --output="$pictures/$1-$at.png"
        "$built/blots" "$pictures/$1-$at.png" 1
    done
}

draw_chromium() {
    local case font text page=$scratch/$1.html
    echo "<!doctype html><meta charset=utf-8><body style='margin: 0 ${SIZE}px; white-space: nowrap'>" >"$page"
    for case in "${CASES[@]}"; do
        IFS='|' read -r font text _ <<<"$case"
        echo "<div style='font: ${SIZE}px/${LINE_HEIGHT}px \"$font\"; height: ${LINE_HEIGHT}px'>$text</div>"
    done >>"$page"
    chmod a+r "$page"
    (cd "$scratch" && LD_PRELOAD=$2 timeout 120 "${as_user[@]}" chromium --headless --disable-gpu \
        --disable-quic --no-first-run --disable-background-networking --disable-component-update \
        --disable-sync --hide-scrollbars --user-data-dir="$scratch/$1-profile" \
        --window-size=$WIDTH,$((LINE_HEIGHT * ${#CASES[@]})) --screenshot="$scratch/$1.png" \
        "file://$page") >"$pictures/$1.log" 2>&1 || fail "Chromium failed"
    cp "$scratch/$1.png" "$pictures"
    "$built/blots" "$pictures/$1.png" ${#CASES[@]}
}

rm -rf "$pictures"
mkdir "$pictures"
"draw_$program" alone '' >"$pictures/alone.txt"
"draw_$program" preloaded "$scratch/preload.so" >"$pictures/preloaded.txt"

for case in "${CASES[@]}"; do
    IFS='|' read -r font text wrong right <<<"$case"
    read -r hash_alone alone <&3
    read -r hash_preloaded preloaded <&4
    if [ -n "$right" ]; then
        [ "$alone" = "$wrong" ] || fail "$text in $font is \"$alone\" alone, not \"$wrong\""
        [ "$preloaded" = "$right" ] || fail "$text in $font is \"$preloaded\", not \"$right\""
    else
        (($(wc -w <<<"$alone") > 20)) || fail "$text in $font is not drawn"
        [ "$hash_alone" = "$hash_preloaded" ] || fail "$text in $font has changed"
    fi
done 3<"$pictures/alone.txt" 4<"$pictures/preloaded.txt"
echo "preload under $program: ${#CASES[@]} passed, 0 failed"
