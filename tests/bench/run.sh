#!/bin/sh
# usage: run.sh BENCH-PROGRAM FOLDER-OF-SCENES...
# PEER names programs to compare with, and SIMD a path to force.
set -eu

program=$1
shift
for folder in "$@"; do
    if [ ! -d "$folder" ]; then
        echo "$folder is absent; set SCENES to a folder of scenes, such as testdata/golden" >&2
        exit 1
    fi
    set -- -s "${SIMD:-auto}"
    for peer in ${PEER-}; do
        set -- "$@" -p "$peer"
    done
    for scene in "$folder"/*/case.scene; do
        set -- "$@" "${scene%/case.scene}"
    done
    "$program" "$@"
    echo
done
