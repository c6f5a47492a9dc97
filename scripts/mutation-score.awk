# Sums up the verdicts of hunt-mutant.sh. Fails on a survivor or a broken run, and if less than
# `least` percent are killed of the mutants that are not proved equivalent.
FNR == 1 { count[$1]++ }
FNR > 1 || ($1 != "killed" && $1 != "control") { print }
END {
    changing = count["killed"] + count["excused"] + count["survived"]
    total = changing + count["equivalent"]
    printf "%d mutants: %d killed, %d proved equivalent, %d excused, %d survived; %d controls passed\n",
        total, count["killed"], count["equivalent"], count["excused"], count["survived"], count["control"]
    if (changing == 0) exit 1
    printf "killed: %.1f%% of all, %.1f%% of those not proved equivalent\n",
        100 * count["killed"] / total, 100 * count["killed"] / changing
    exit count["survived"] || count["broken"] || !count["control"] || 100 * count["killed"] < least * changing
}
