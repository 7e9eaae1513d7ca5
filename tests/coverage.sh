#!/bin/sh
# Prints the line coverage of each folder of src/ by the tests that need no reference data.
# The lines that never ran are listed in coverage/uncovered.txt.
set -eu
# shellcheck source=tests/common.sh
. "$NDSGPU_SOURCE/tests/common.sh"

have gcov || die "gcov comes with GCC; install gcc"
build_in coverage CC=gcc CFLAGS='-O0 --coverage -fprofile-update=prefer-atomic'
cd coverage
find . -name '*.gcda' -delete

# A test that limits the size of files would cut the shared counts short, so it gets the plain build.
cat >counted <<END
#!/bin/sh
[ "\$(ulimit -f)" = unlimited ] || exec "$NDSGPU_PROGRAM" "\$@"
exec "$PWD/ndsgpu-render" "\$@"
END
chmod +x counted
logged "$PWD/check.log" env NDSGPU_SHARED=/nonexistent \
    make -j "$JOBS" check TESTED_PROGRAM="$PWD/counted"

# A line of a header is in many objects, and is covered if it ran in any of them.
find src -name '*.gcno' -exec gcov --stdout {} + 2>/dev/null | awk -F: '
    $3 == "Source" && $2 == 0 { file = $4; if (!sub(/^(.*\/)?src\//, "src/", file)) file = "" }
    file && $1 ~ /^ *([0-9]+\*?|#####)$/ { ran[file ":" ($2 + 0)] += $1 !~ /#/ }
    END { for (line in ran) print line, (ran[line] > 0) }' | sort -t: -k1,1 -k2n >lines.txt

sed -n 's/ 0$//p' lines.txt >uncovered.txt
awk -F/ '
    function count(folder) { lines[folder]++; covered[folder] += / 1$/ }
    { count("src/" $2); count("src") }
    END {
        for (folder in lines)
            printf "%-12s %5.1f%%  %d of %d lines\n", folder,
                100 * covered[folder] / lines[folder], covered[folder], lines[folder]
    }' lines.txt | sort
