#!/bin/sh
# Usage: portability.sh [VARIANT]...
# Builds the program in several ways under portability/. Each must give the frames and statistics
# of the ordinary build, which 'make check' compares with the golden pictures.
set -eu
# shellcheck source=tests/common.sh
. "$NDSGPU_SOURCE/tests/common.sh"

VARIANTS="s390x aarch64 gcc-O3 clang-O3 gcc-O0 clang-O0 decimal-comma"
top=$PWD/portability

# need COMMAND PACKAGE
need() {
    have "$1" || die "$variant cannot run: $1 is missing; install $2"
}

# digests COMMAND...: a line for each input. The binary formats are there for their byte order.
digests() (
    cd "$NDSGPU_SOURCE/testdata"
    for input in golden/*/case.scene lighthouse/lighthouse.scene fuzz/frame-dump/no-banks \
        fuzz/grf/layout-d fuzz/list/quad fuzz/nsbmd/tex4x4 fuzz/nsbmd/skin; do
        "$@" "$input" --stats=json --format=rgba -o - >"$top/$variant.rgba" 2>"$top/$variant.json" ||
            die "$variant cannot render $input: $(cat "$top/$variant.json")"
        echo "$input frames $(cksum <"$top/$variant.rgba") statistics $(cksum <"$top/$variant.json")"
    done
)

# apt gets lists and a cache of its own, so the installed packages are not disturbed.
fetch_libraries() (
    mkdir -p "$sysroot/apt/lists/partial"
    cd "$sysroot/apt"
    set -- -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::Cache=$PWD" \
        -o "Dir::State::Lists=$PWD/lists" -o Dir::State::status=/dev/null
    { apt-get "$@" update && apt-get "$@" download libpng-dev zlib1g-dev; } >log 2>&1 ||
        die "$variant cannot run: libpng-dev and zlib1g-dev could not be fetched; see $PWD/log"
    for package in *.deb; do
        dpkg-deb --extract "$package" ..
    done
    cd .. && rm -rf apt
)

# cross DEBIAN-ARCHITECTURE
cross() {
    host=$variant-linux-gnu
    sysroot=$top/$variant-libraries
    need "$host-gcc" "gcc-$host and libc6-dev-$1-cross"
    need "qemu-$variant" qemu-user
    if [ ! -f "$sysroot/usr/lib/$host/libz.a" ]; then
        need apt-get "Debian's libpng-dev and zlib1g-dev for $1 under $sysroot"
        fetch_libraries "$1"
    fi
    build_in "$top/$variant" --host="$host" CFLAGS=-O2 CPPFLAGS="-I$sysroot/usr/include" \
        LDFLAGS="-static -L$sysroot/usr/lib/$host"
    digests "qemu-$variant" "$top/$variant/ndsgpu-render"
}

decimal_comma() {
    mkdir -p "$top/locale"
    localedef -i de_DE -f UTF-8 "$top/locale/de_DE.UTF-8" 2>/dev/null ||
        die "$variant cannot run: localedef cannot make de_DE; install locales"
    set -- env LOCPATH="$top/locale" LC_ALL=de_DE.UTF-8
    [ "$("$@" locale decimal_point)" = , ] || die "$variant cannot run: the locale has no effect"
    digests "$@" "$NDSGPU_PROGRAM"
}

native() {
    compiler=${variant%-O?}
    need "$compiler" "$compiler"
    build_in "$top/$variant" CC="$compiler" CFLAGS="${variant#"$compiler"}"
    digests "$top/$variant/ndsgpu-render"
}

try_variant() {
    case $variant in
    aarch64) cross arm64 ;;
    s390x) cross s390x ;;
    decimal-comma) decimal_comma ;;
    gcc-O? | clang-O?) native ;;
    *) die "there is no variant '$variant'; choose from $VARIANTS" ;;
    esac >"$top/$variant.digests"
    diff "$top/ordinary.digests" "$top/$variant.digests" >&2 || die "$variant differs"
    echo "$variant: the same frames and statistics for $(wc -l <"$top/$variant.digests") inputs"
}

if [ "${1:-}" = --one ]; then
    variant=$2
    try_variant
    exit
fi
mkdir -p "$top"
variant=ordinary
digests "$NDSGPU_PROGRAM" >"$top/ordinary.digests"
# configure uses one processor, so whole variants run side by side.
echo "${*:-$VARIANTS}" | xargs -n 1 -P "$JOBS" env JOBS=1 "$0" --one
