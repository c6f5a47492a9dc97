# Sums up the exclusions (.txt), then functional bins (.bins), Verilator's counts (.dat) and gcov's
# (.gcov). A point counts once, whichever design reached it; a toggle takes two changes in one
# run. Lists the rest in the file `missed`.
function count(kind, point, hits) {
    if (!((kind, point) in reached)) order[++points] = kind SUBSEP point
    reached[kind, point] += hits
}
function field(key,    start) {
    start = substr($0, index($0, "\001" key "\002") + length(key) + 2)
    return substr(start, 1, index(start, "\001") - 1)
}
function is_excluded(name,    i) {
    for (i = 1; i <= exclusions; i++) if (name ~ exclusion[i]) return ++used[i]
}
FILENAME ~ /\.txt$/ && /^[^#]/ { exclusion[++exclusions] = substr($0, 1, index($0, " -- ") - 1) }
FILENAME ~ /\.bins$/ { count("functional bins", substr($0, 3), $1) }
FILENAME ~ /\.dat$/ && field("f") ~ /^rtl\// {
    if (field("page") ~ /^v_toggle/) count("RTL toggles", field("f") " " field("o"), $NF >= 2)
    else count("RTL lines", field("f") ":" field("l") ":" field("n") " " field("o"), $NF)
}
FILENAME ~ /\.gcov$/ {
    split($0, part, ":")
    if (part[3] == "Source") source = part[4]
    else if (part[1] ~ /[0-9#]/) count("model lines", source ":" (part[2] + 0), part[1] + 0)
}
END {
    printf "" >missed
    for (n = 1; n <= points; n++) {
        split(order[n], part, SUBSEP)
        if (!reached[order[n]] && is_excluded(part[2])) { excluded[part[1]]++; continue }
        total[part[1]]++
        if (reached[order[n]]) hit[part[1]]++
        else print part[1] ": " part[2] >missed
    }
    kinds = split("functional bins,100,RTL lines,100,RTL toggles,95,model lines,98", target, ",")
    for (n = 1; n < kinds; n += 2) {
        kind = target[n]
        percent = total[kind] ? 100 * hit[kind] / total[kind] : 0
        printf "%-16s%5d of %5d  %6.2f%%  target %3d%%: %s%s\n", kind, hit[kind], total[kind], percent,
            target[n + 1], (percent >= target[n + 1] ? "met" : "MISSED"), excluded[kind] ? "; " excluded[kind] " excluded" : ""
        failed += percent < target[n + 1]
    }
    for (i = 1; i <= exclusions; i++) if (!used[i]) print "excludes nothing: " exclusion[i]
    print "what was not reached is in " missed
    exit failed > 0
}
