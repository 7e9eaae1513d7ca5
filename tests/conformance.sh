#!/bin/sh
# Runs the reference data's own two suites. Status 77 tells Automake that this was skipped.
set -eu

if [ ! -d "$NDSGPU_SHARED/tools" ]; then
    echo "conformance and slopes are skipped: the reference data in ../shared is absent"
    exit 77
fi
if ! command -v python3 >/dev/null; then
    echo "conformance and slopes need python3; install it" >&2
    exit 1
fi

echo "Conformance cases:"
python3 "$NDSGPU_SHARED/tools/conformance" "$NDSGPU_PROGRAM"
echo "Captured lines (about a minute):"
python3 "$NDSGPU_SHARED/tools/slopes" "$NDSGPU_PROGRAM"
