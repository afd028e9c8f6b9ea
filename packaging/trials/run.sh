#!/bin/bash
# Tries docs/install.md as a new user would, on a copy of the checkout in a temporary folder.
# Usage, from the top of the checkout: run.sh TARGET_FOLDER TRIAL...
set -euo pipefail
export LC_ALL=C
# The caller's `make test PREFIX=...` must not send a trial's files anywhere else.
unset MAKEFLAGS MAKELEVEL DESTDIR BINDIR INCLUDEDIR LIBDIR

readonly target=$1
shift
scratch=$(mktemp -d)
readonly clone_name=markorder-trial-${scratch##*.}
export CHECKOUT=$scratch/$clone_name PREFIX=$scratch/prefix CARGO_TARGET_DIR=$target
# Cargo keeps a clone of each git dependency.
trap 'rm -rf "$scratch" "${CARGO_HOME:-$HOME/.cargo}"/git/{db,checkouts}/"$clone_name"-*' EXIT

fail() {
    echo "install trial: $*" >&2
    exit 1
}

# Prints the block with this number under this heading of the manual.
block() {
    awk -v heading="## $1" -v wanted="${2:-1}" '
        /^```$/ { is_open = 0 }
        is_open { print; found = 1 }
        /^## / { is_here = $0 == heading }
        is_here && /^```[a-z]/ { is_open = ++count == wanted }
        END { exit !found }
    ' "$CHECKOUT/docs/install.md" || fail "the manual has no block ${2:-1} under \"$1\""
}

as_shown() {
    local commands
    commands=$(block "$@")
    eval "$commands"
}

check_every_block_has_a_trial() {
    local shown tried
    shown=$(grep -Ec '^```(sh|cmake)' docs/install.md)
    tried=$(grep -Ec '^ +(as_shown|block) "[A-Z]' "$0")
    ((shown == tried)) || fail "the manual has $shown blocks, and $tried are tried"
}

# Uncommitted work is copied too, and with its dates, so that cargo builds nothing twice.
copy_checkout() {
    mkdir "$CHECKOUT"
    git ls-files -z --cached --others --exclude-standard |
        tar --create --format=posix --null --ignore-failed-read --files-from=- |
        tar --extract --directory="$CHECKOUT"
    git -C "$CHECKOUT" init --quiet
    git -C "$CHECKOUT" add --all
    git -C "$CHECKOUT" -c user.name=trial -c user.email=trial@invalid -c commit.gpgsign=false \
        commit --quiet --message=Trial
}

version() {
    cargo pkgid --manifest-path "$CHECKOUT/Cargo.toml" markorder | sed 's/.*[#@]//'
}

files_in() {
    (cd "$1" && find . ! -type d | cut -c3- | sort)
}

# Takes the folder for libraries.
library_files() {
    printf '%s\n' include/markorder{,-hb}.h "$1"/pkgconfig/markorder.pc \
        "$1"/libmarkorder.{a,so,so.0,so."$(version)"}
}

all_files() {
    library_files "$1"
    printf '%s\n' bin/markorder "$1"/libmarkorder-preload.so \
        "$1"/cmake/markorder/markorder-config{,-version}.cmake
}

check_command() {
    [ "$("$PREFIX/bin/markorder" --version)" = "markorder $(version)" ]
}

# Puts a cargo with that configuration first in the path.
leave_command_unoptimized() {
    mkdir bin
    printf '#!/bin/bash\nexec %q --config %q "$@"\n' "$(command -v cargo)" \
        "$CHECKOUT/packaging/trials/unoptimized.toml" >bin/cargo
    chmod +x bin/cargo
    PATH=$PWD/bin:$PATH
}

trial_make_install() {
    leave_command_unoptimized
    cd "$CHECKOUT"
    as_shown "The C library and the command"
    diff <(all_files lib | sort) <(files_in "$PREFIX")
    diff -r include "$PREFIX/include"
    LD_PRELOAD=$PREFIX/lib/libmarkorder-preload.so grep -q libmarkorder-preload /proc/self/maps
    check_command
    make install CARGO=false
}

trial_pkg_config() {
    as_shown "Linking with pkg-config" 1
    as_shown "Linking with pkg-config" 2
    [ "$(pkg-config --modversion markorder)" = "$(version)" ]
    ldd app | grep -F "libmarkorder.so.0 => $PREFIX/lib/"
    if ldd app-static | grep libmarkorder; then fail "the static program loads the library"; fi
    ./app | diff "$CHECKOUT/examples-c/clusters.expected" -
    ./app-static | diff "$CHECKOUT/examples-c/clusters.expected" -
}

trial_cmake_package() {
    cp "$CHECKOUT/packaging/trials/app.cpp" .
    block "Linking with CMake" 1 >CMakeLists.txt
    as_shown "Linking with CMake" 2
    build/app

    sed -i 's/markorder 0\.1/markorder 0.999/' CMakeLists.txt
    if cmake -B build 2>refusal; then fail "CMake took the package for a later version"; fi
    grep "version: $(version)" refusal
}

trial_uninstall() {
    cd "$CHECKOUT"
    as_shown "Uninstalling"
    diff /dev/null <(files_in "$PREFIX")
}

trial_staged_install() {
    leave_command_unoptimized
    cd "$CHECKOUT"
    as_shown "Staging for a package"
    diff <(all_files lib64 | sort) <(files_in stage/usr)
    grep -x 'libdir=/usr/lib64' stage/usr/lib64/pkgconfig/markorder.pc
    if grep -rIE "$scratch|@[A-Z_]+@" stage; then fail "a stage path or a blank is left"; fi
    make uninstall DESTDIR="$PWD/stage" PREFIX=/usr LIBDIR=/usr/lib64
    diff /dev/null <(files_in stage)
}

trial_cargo_c() {
    cd "$CHECKOUT"
    as_shown "With cargo-c"
    diff <(library_files lib | sort) <(files_in "$PREFIX")
    diff -r include "$PREFIX/include"
    nm -D --defined-only --just-symbols "$PREFIX/lib/libmarkorder.so" | diff packaging/abi/symbols.txt -

    # The command of 0.1.0, which names no package.
    cargo cinstall --locked --profile packaged --prefix "$scratch/small" --libdir "$scratch/small/lib"
    diff <(library_files lib | sort) <(files_in "$scratch/small")
    nm -D --defined-only --just-symbols "$scratch/small/lib/libmarkorder.so" | diff packaging/abi/symbols.txt -
    nm "$scratch/small/lib/libmarkorder.a" 2>/dev/null | grep ' T reorder_marks$'
}

# These builds have no profile of ours, so they share a folder of their own.
use_plain_target_folder() {
    export CARGO_TARGET_DIR=$target/trials CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
}

trial_rust_program() {
    use_plain_target_folder
    cargo init --vcs none --name app
    cp "$CHECKOUT/packaging/trials/app.rs" src/main.rs
    as_shown "From Rust" 1
    cargo run
    grep cbindgen Cargo.lock
    as_shown "From Rust" 2
    cargo run
    if grep cbindgen Cargo.lock; then fail "cbindgen is built without the C ABI"; fi
}

# Cargo reuses what the first trial built from the same sources.
trial_command_alone() {
    leave_command_unoptimized
    as_shown "The command alone"
    check_command
}

# Cargo's own check would keep building against the first package it ever saw of each version.
trial_crate_packages() {
    local crate published=(--package markorder)
    for crate in "$CHECKOUT"/crates/*; do
        grep -qx 'publish = false' "$crate/Cargo.toml" || published+=(--package "${crate##*/}")
    done
    local needed='^(Cargo\.(toml|toml\.orig|lock)|\.cargo_vcs_info\.json|README\.md|LICENSE-.*'
    needed+='|build\.rs|cbindgen\.toml|(src|build|include)/.*)$'
    cargo package --manifest-path "$CHECKOUT/Cargo.toml" --locked --no-verify --target-dir . \
        "${published[@]}"

    printf '[workspace]\nresolver = "3"\n[patch.crates-io]\n' >Cargo.toml
    for crate in package/*.crate; do
        tar --extract --touch --file="$crate"
        crate=$(basename "$crate" .crate)
        cmp "$crate/LICENSE-MIT" "$CHECKOUT/LICENSE-MIT"
        cmp "$crate/LICENSE-APACHE" "$CHECKOUT/LICENSE-APACHE"
        if files_in "$crate" | grep -Ev "$needed"; then fail "$crate has needless files"; fi
        [ ! -f "$crate/src/lib.rs" ] || echo "${crate%-*} = { path = \"$crate\" }" >>Cargo.toml
    done
    sed -i '/^resolver/a members = ["markorder*"]' Cargo.toml
    use_plain_target_folder
    cargo check --workspace
}

check_every_block_has_a_trial
copy_checkout
for trial in "$@"; do
    echo "== $trial, at $SECONDS s"
    mkdir "$scratch/$trial"
    (
        cd "$scratch/$trial"
        "trial_$trial"
    )
done
echo "install: $# passed, 0 failed"
