#!/bin/sh
# Fetches the fonts that whole words are judged in from npm into the folder given, each by exact
# version and checksum. Does nothing for a font that is already there.
#
# A line of harness/popular-fonts.txt has a font's name, its package, its path there and its SHA-256.
# What follows an @ in a name is the instance of a variable font that the judge uses.
set -eu

folder=${1:?usage: fetch-popular-fonts.sh FOLDER}
list=$(dirname "$0")/../harness/popular-fonts.txt
mkdir -p "$folder"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "fetch-popular-fonts: $*" >&2
    exit 1
}

checksum() {
    if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi <"$1" | cut -d ' ' -f 1
}

unpacked=
while read -r name package path wanted; do
    font=$folder/$name.ttf
    [ -f "$font" ] && [ "$(checksum "$font")" = "$wanted" ] && continue
    if [ "$package" != "$unpacked" ]; then
        command -v npm >/dev/null || fail "npm is needed to fetch $name, and is not installed"
        archive=$(cd "$scratch" && npm pack --loglevel=error "$package" </dev/null) || fail "cannot fetch $package"
        rm -rf "$scratch/package"
        tar -xzf "$scratch/$archive" -C "$scratch"
        unpacked=$package
    fi
    [ "$(checksum "$scratch/package/$path")" = "$wanted" ] || fail "$package has an unexpected checksum"
    mv "$scratch/package/$path" "$font"
done <"$list"
