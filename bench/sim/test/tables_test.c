/* The tables of set-ups and mutants leave out nothing that the RTL has, and the bench keeps its
 * layers. */
#include "lib/test/shell.h"

Test(tables, each_parameter_of_each_module_is_run_away_from_its_default)
{
    shell_result result = shell("scripts/unmoved-parameters.sh bench/sim/setups.txt");
    expect_status(result, 0);
    cr_expect_str_empty(result.output, "no quick set-up moves:\n%s", result.output);
    result =
        shell("sed 's/ T_HOLD_NS=[0-9]*//; /^board-backpack/s/quick/full/' bench/sim/setups.txt "
              ">$T/table; scripts/unmoved-parameters.sh $T/table");
    expect_text(result.output, "st7066u_master T_HOLD_NS\n");
    expect_text(result.output, "serial_display BACKPACK_PIN_MAP\n");
}

/* Prints each include of a folder that comes later in the order, or is not in it. */
static shell_result includes_out_of_order(const char *root)
{
    return shell(
        "allowed=verilator; for folder in common scoreboard harness hosts designs suite; do "
        "allowed+=\"|$folder\"; grep -r '#include \"sim/' %s/$folder | "
        "grep -vE \"include .sim/($allowed)/\"; done",
        root);
}

Test(layers, each_folder_uses_only_those_before_it)
{
    shell_result result = includes_out_of_order("bench/sim");
    cr_expect_str_empty(result.output, "%s", result.output);
    shell("cp -r bench/sim $T/sim; echo '#include \"sim/hosts/traffic.h\"' "
          ">>$T/sim/harness/harness.h");
    expect_text(includes_out_of_order("$T/sim").output,
                "harness.h:#include \"sim/hosts/traffic.h\"");
}

Test(tables, each_module_is_mutated)
{
    shell_result result = shell("for file in rtl/*.v; do grep -qE \"[ *]$(basename $file .v)[/=]\" "
                                "bench/measure/mutation/mutants.txt || echo $file; done");
    cr_expect_str_empty(result.output, "not mutated:\n%s", result.output);
}

Test(tables, each_ram_with_no_collision_logic_is_watched)
{
    shell_result result = shell("diff <(grep -c '(\\* no_rw_check' rtl/*.v) "
                                "<(grep -c '^ *ram_watch #' rtl/*.v)");
    expect_status(result, 0);
}
