/* What the suite prints and writes. bugs.sed has the numbers of the bugs that fail it here. */
#include "lib/test/shell.h"

/* The suite as `make sim` runs it, but with the bugged designs in the place of the real ones. */
#define SUITE "SIM_BUILD=$T SIM_OUT=$BUILD/opt/bugs SIM_FLAVOUR=opt "
#define PINNED SUITE "SIM_BUS=4 SIM_WAIT=poll SIM_READS=1 SIM_CLK_HZ=12000000 SIM_OSC_KHZ=270 "

Test(bugs, a_failure_tells_all_that_is_needed_to_repeat_it)
{
    scratch_file("it's <a>.vec", "panel cg046\ntext \"ab\"\n\ntext \"[\"\n");
    shell_result result = shell(PINNED "SIM_VECTORS=$T MUTANT=2 $BUILD/opt/suite run");
    expect_status(result, 1);
    expect_text(result.output, "<a>.vec:4: expected data 5b, actual data 53");
    expect_text(result.output, " ms of simulated time");
    expect_text(result.output, "data 62");
    expect_text(
        result.output,
        "it'\\''s <a>.vec' BUS=4 WAIT=poll READS=1 CLK_HZ=12000000 OSC_KHZ=270 SEED=1 WAVES=1");
    expect_text(result.output, "0 passed, 1 failed");
    expect_run(shell("xmllint --xpath 'string(//failure)' $T/junit.xml"), 0,
               "it's <a>.vec:4: expected data 5b");
    expect_run(shell(PINNED "SIM_VECTORS=$T $BUILD/opt/suite run"), 0, "1 passed, 0 failed");
}

Test(bugs, the_command_of_a_failing_scenario_repeats_it)
{
    expect_run(
        shell("export MUTANT=19; " SUITE "SIM_SETUP=wishbone-c204 SIM_SEED=7 $BUILD/opt/suite "
              "run >$T/all; grep -A 2 'FAIL wishbone-c204:resets' $T/all | tail -n 2 >$T/one; "
              "again=$(grep -o 'SCENARIO=wishbone-c204:resets .*' $T/all); echo \"$again\"; "
              "env " SUITE "SIM_${again// / SIM_} $BUILD/opt/suite run | grep -cFf $T/one"),
        1, "SCENARIO=wishbone-c204:resets SEED=7\n2\n");
}

Test(bugs, a_failing_random_vector_is_shrunk)
{
    expect_run(
        shell(PINNED "SIM_SEEDS=1 SIM_OPS=3000 SIM_PANEL=cg046 MUTANT=2 $BUILD/opt/suite run"), 1,
        " to 1 bytes, ready for vectors/");
    expect_run(shell("MUTANT=2 $BUILD/opt/bugs/sim/char-polls $T/shrunk/cg046-long-seed1.vec"), 1,
               " 5b, actual");
}

Test(bugs, malformed_vectors_and_settings_are_refused)
{
    scratch_file("bad.vec", "panel cg046\ntext \"€\"\n");
    expect_run(shell(PINNED "SIM_VECTORS=$T/bad.vec $BUILD/opt/suite run"), 1, "bad.vec:2: ");
    expect_run(shell(PINNED "SIM_VECTORS=$T/none $BUILD/opt/suite run"), 1, "none: No such file");
    expect_run(shell(PINNED "SIM_BUS=5 $BUILD/opt/suite run"), 2, "BUS");
    expect_run(shell(SUITE "SIM_BUS=backpack SIM_WAIT=poll $BUILD/opt/suite run"), 2,
               "WAIT=poll cannot go with BUS=backpack");
    expect_run(shell(SUITE "SIM_SETUP=none $BUILD/opt/suite run"), 2, "has no set-up 'none'");
    expect_run(shell(SUITE "SIM_SCENARIO=board-other:none $BUILD/opt/suite run"), 1,
               "has no scenario 'none'");
}
