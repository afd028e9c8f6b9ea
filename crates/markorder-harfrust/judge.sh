#!/bin/bash
# Has the ink judge compare harfrust's two programs with the C plugin. Fails if a case is worse than with
# harfrust alone, or a share of right cases is more than a point from the C plugin's.
# Usage: judge.sh JUDGE FOLDER_OF_THE_PROGRAMS JUDGE_ARGUMENT...
set -euo pipefail

readonly judge=$1 programs=$2
shift 2
expected=$("$judge" "$@")
status=0

for program in judge_shape judge_mend; do
    found=$("$judge" --adapter "'$programs/$program'" --alone "'$programs/judge_shape' --alone" "$@")
    printf '%s\n%s\n\n' "$program" "$found"
    awk -F ' *[|] *' -v program="$program" '
        function complain(text) { print program ": " text > "/dev/stderr"; failed = 1 }
        function count(cell) { return cell + 0 }
        function share(cell) { return substr(cell, index(cell, "(") + 1) + 0 }

        $2 == "script" { split($0, headings, FS); has_hard_stacks = $4 == "cases" }
        $3 !~ /^[0-9]+$/ { next }
        NR == FNR { plugin[$2] = $0; expected++; next }
        {
            found++
            split(plugin[$2], theirs, FS)
            if ($4 != theirs[4]) complain($2 ": other cases were judged than for the C plugin")
            # These are letters that the shaper composes, and no offset takes a mark out of a glyph.
            needs_order = program == "judge_mend" && has_hard_stacks && $2 ~ /^Arabic(,|$)/
            for (column = 5; column < NF; column++) {
                if (headings[column] == "worse") {
                    with_worse++
                    if (count($column) > 0) complain($2 ": " $column " worse")
                }
                if ($column !~ /%/ || needs_order) continue
                apart = share($column) - share(theirs[column])
                if (apart > 1.01 || apart < -1.01) complain($2 ": " $column ", and the C plugin has " theirs[column])
            }
        }
        END {
            if (!found || found != expected || found != with_worse) complain("the tables have other rows")
            exit failed
        }
    ' <(echo "$expected") <(echo "$found") || status=1
done
exit "$status"
