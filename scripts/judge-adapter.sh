#!/bin/bash
# Judges an adapter by its ink. Fails if a case is worse than with its shaper alone, or a figure is more
# than a point from the C plugin's. The rows that match $EXCUSED need only have none worse.
# Usage: judge-adapter.sh JUDGE COMMAND COMMAND_FOR_THE_SHAPER_ALONE JUDGE_ARGUMENT...
set -euo pipefail

readonly judge=$1 command=$2 alone=$3
shift 3

expected=$("$judge" "$@")
found=$("$judge" --adapter "$command" --alone "$alone" "$@")
echo "$found"

awk -F ' *[|] *' -v excused="${EXCUSED:-^$}" '
    function percent(cell) { sub(/.*\(/, "", cell); return cell + 0 }
    function fail(message) { print "judge-adapter: " message > "/dev/stderr"; failed = 1 }

    !/^[|]/ || $2 == "---" { next }
    $2 == "script" { for (at = 3; at < NF; at++) heading[at] = $at; next }
    NR == FNR { missing[$2]; for (at = 3; at < NF; at++) plugin[$2, at] = $at; next }
    !($2 in missing) { fail($2 ": the C plugin has no such row"); next }
    {
        delete missing[$2]
        if ($4 != plugin[$2, 4]) fail($2 ": other cases were judged than for the C plugin")
        for (at = 3; at < NF; at++) {
            if (heading[at] == "worse") {
                rows++
                if ($at != 0) fail($2 ": " $at " worse")
            }
            if ($at !~ /%/ || heading[at] ~ /alone/ || $2 ~ excused) continue
            apart = percent($at) - percent(plugin[$2, at])
            if (apart * apart > 1) fail($2 ": " $at " for the C plugin at " plugin[$2, at])
        }
    }
    END {
        for (row in missing) fail(row ": the adapter has no such row")
        if (!rows) fail("nothing was judged")
        exit failed
    }
' <(echo "$expected") <(echo "$found")
