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
    expect_text(result.output, "it'\\''s <a>.vec' SETUP=char-polls OSC_KHZ=270 SEED=1\n");
    expect_text(result.output, "0 passed, 1 failed");
    expect_run(shell("xmllint --xpath 'string(//failure)' $T/junit.xml"), 0,
               "it's <a>.vec:4: expected data 5b");
    expect_run(shell(PINNED "SIM_VECTORS=$T $BUILD/opt/suite run"), 0, "1 passed, 0 failed");
}

/* Runs the first failure's command, and expects that failure to be told in the same words. */
static void expect_repeat(const char *mutant, const char *variables, const char *command)
{
    expect_run(shell("export %s; " SUITE "%s $BUILD/opt/suite run >$T/all; "
                     "first() { sed -n '/^first failure/,/ repeat/p'; }; first <$T/all >$T/one; "
                     "again=$(sed -n 's/.*: make sim //p' $T/one); echo \"$again\"; "
                     "env " SUITE "SIM_${again// / SIM_} $BUILD/opt/suite run >$T/again; "
                     "first <$T/again | diff - $T/one",
                     mutant, variables),
               0, command);
}

Test(bugs, the_command_of_a_failing_scenario_repeats_it)
{
    expect_repeat("MUTANT=19", "SIM_SCENARIO=wishbone-c204:res* SIM_SEED=7",
                  "SCENARIO=wishbone-c204:resets SEED=7\n");
    expect_repeat("MUTANT=19", "SIM_SCENARIO=wishbone-c204:res* SIM_FULL=1",
                  "SCENARIO=wishbone-c204:resets SEED=1 FULL=1\n");
}

Test(bugs, the_command_of_a_soaks_failure_repeats_it)
{
    expect_repeat("MUTANT=2", "SIM_SEEDS=3-4 SIM_OPS=500 SIM_PANEL=cg046 SIM_SETUP=char-polls",
                  "/soak/cg046-long-seed3.vec SETUP=char-polls OSC_KHZ=350 SEED=3\n");
    expect_run(shell("cat $T/all"), 0, "\nseed 4: ");
    expect_run(shell("sed -n '/^other failures/,$p' $T/all"), 0, "    SEED=4 ");
    expect_run(shell("tail -n 1 $T/all | grep -E '^[0-9]+ passed, [1-9][0-9]* failed'"), 0, "");
}

Test(bugs, a_failing_random_vector_is_shrunk)
{
    expect_run(
        shell(PINNED "SIM_SEEDS=1 SIM_OPS=3000 SIM_PANEL=cg046 MUTANT=2 $BUILD/opt/suite run"), 1,
        " to 1 bytes, ready for vectors/");
    expect_run(shell("MUTANT=2 $BUILD/opt/bugs/sim/char-polls $T/shrunk/cg046-long-seed1.vec"), 1,
               " 5b, actual");
}

Test(bugs, a_vector_is_shrunk_on_a_row_whose_clock_no_vector_can_ask_for)
{
    expect_run(shell(SUITE "SIM_SEEDS=1 SIM_OPS=20 SIM_PANEL=cv4161b "
                           "SIM_SETUP=backpack-powered-early MUTANT=50 $BUILD/opt/suite run"),
               1, " to 0 bytes, ready for vectors/");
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

#define GOOD "panel cg046\ntext \"good\"\n"
#define BAD "panel cg046\ntext \"[\"\n" /* with MUTANT=2 */

Test(suite, make_refuses_a_variable_before_it_builds_the_bench_and_leaves_no_old_results)
{
    scratch_file("junit.xml", "old");
    shell_result result = shell("make sim BUILD=$T BUS=5 CFLAGS='-O0 -g0'");
    expect_status(result, 2);
    expect_text(result.output, "BUS must be 4 or 8");
    cr_expect_eq(strncmp(result.output, "preparing", 9), 0, "it starts with:\n%s", result.output);
    cr_expect_str_eq(shell("cd $T; echo * opt/* opt/bench/* opt/bench/sim/*").output,
                     "opt opt/bench opt/liblcdmodel.a opt/model opt/suite opt/bench/lib "
                     "opt/bench/sim opt/bench/sim/common opt/bench/sim/suite\n");
    expect_run(shell("make sim BUILD=$T SETUP=none"), 2, "has no set-up 'none'");
    expect_run(shell("make sim BUILD=$T SCENARIO=none:writes"), 2, "names no set-up");
    expect_run(shell("make sim BUILD=$T VERBOSE=yes"), 2, "VERBOSE");
    expect_status(shell("test -e $T/opt/verilated"), 1);
}

Test(suite, a_run_that_stops_early_leaves_no_old_results)
{
    scratch_file("junit.xml", "old");
    expect_status(shell(SUITE "SIM_BUS=5 $BUILD/opt/suite run"), 2);
    expect_status(shell("test -e $T/junit.xml"), 1);
}

Test(suite, ends_with_the_first_failure_a_short_list_of_the_others_and_the_counts)
{
    scratch_file("a.vec", GOOD);
    scratch_file("b.vec", BAD);
    shell("for n in {10..20}; do cp $T/b.vec $T/c$n.vec; done");
    expect_status(shell(PINNED "SIM_VECTORS=$T SIM_JOBS=3 MUTANT=2 $BUILD/opt/suite run >$T/out"),
                  1);
    expect_run(shell("head -n 1 $T/out | grep ^FAIL"), 0,
               ".vec on char-polls, line 2: expected data 5b, actual data 53");
    cr_expect_str_eq(shell("grep -c ^FAIL $T/out").output, "1\n");
    expect_run(shell("cat $T/out"), 0, "[ 1/1] FAIL char-polls ");
    const char *ending = shell("sed -n '/^first failure/,$p' $T/out").output;
    expect_text(ending, "/b.vec:2: expected data 5b");
    expect_text(ending, "/c17.vec on char-polls, line 2: expected data 5b");
    expect_no_text(ending, "/c18.vec");
    expect_text(ending, "and 3 more");
    cr_expect_str_eq(shell("tail -n 1 $T/out").output, "1 passed, 12 failed\n");
    expect_run(shell(PINNED "SIM_VECTORS=$T SIM_VERBOSE=1 MUTANT=2 $BUILD/opt/suite run | "
                            "sed -n '/^other failures/,$p'"),
               1, "/c20.vec on char-polls");
}

Test(suite, counts_what_is_left_out)
{
    scratch_file("a.vec", GOOD);
    scratch_file("b.vec", "panel cg046\nbench BUS=8\ntext \"wide\"\n");
    shell_result result = shell(PINNED "SIM_VECTORS=$T $BUILD/opt/suite run");
    expect_status(result, 0);
    expect_text(result.output, "|good            |");
    expect_text(result.output, "b.vec  not run: it needs another set-up");
    expect_text(result.output, "\n1 passed, 0 failed, 1 skipped\n");
    expect_run(shell("xmllint --xpath 'count(//skipped)' $T/junit.xml"), 0, "1");
    expect_run(shell(PINNED "SIM_PANEL=cg046 SIM_SETUP=char-polls SIM_OPS=50 $BUILD/opt/suite run"),
               0, " skipped\n");
}

/* Programs that pass at once and log their runs, and a make that logs its builds. It finds the
 * set-ups in $STALE out of date, and cannot build $BROKEN. */
#define MOCKED "SIM_BUILD=$T SIM_OUT=$T SIM_FLAVOUR=opt SIM_OPS=50 SIM_MAKE=$T/make "

static void mock_programs(void)
{
    scratch_file("program", "#!/bin/sh\n"
                            "[ \"$1\" = --list ] && echo writes && exit\n"
                            "echo \"run ${0##*/} $*\" >>$T/log\n"
                            "echo '1 transactions, 1 cycles'\n"
                            "[ \"${1%=*}\" = --scenario ] || echo '|glass|'\n");
    scratch_file("make",
                 "#!/bin/bash\n"
                 "if [[ $3 == LIST_STALE=1 ]]; then\n"
                 "    echo query >>$T/log\n"
                 "    for path in \"${@:4}\"; do ln -sf ../program $path; done\n"
                 "    printf 'stale %s\\n' $STALE\n"
                 "else\n"
                 "    echo \"build ${3##*/}\" >>$T/log\n"
                 "    [[ ${3##*/} != \"$BROKEN\" ]] || ! printf 'no such net\\n\\033[2J\\n'\n"
                 "fi\n");
    shell("mkdir $T/sim; chmod +x $T/program $T/make");
}

Test(suite, shows_five_glasses_and_skips_nothing_and_all_runs_if_verbose)
{
    mock_programs();
    expect_status(shell(MOCKED "$BUILD/opt/suite run >$T/out"), 0);
    cr_expect_str_eq(shell("grep -B 1 '|glass|' $T/out | grep -o '[a-z0-9]*\\.vec' | xargs").output,
                     "c204.vec cg046.vec cv4082a.vec cv4161b.vec cv9004a.vec\n");
    expect_run(shell("tail -n 1 $T/out"), 0, " passed, 0 failed\n");
    expect_status(shell("diff <(awk '/^\\[.*\\] ok / { print $(NF - 4) }' $T/out | sort) "
                        "<(awk '/^run/ { print $2 }' $T/log | sort -u)"),
                  0);
    cr_expect_str_eq(shell("grep -v ^run $T/log").output, "query\n");
    cr_expect_str_empty(
        shell("for v in vectors/*/*.vec; do grep -q \" $v$\" $T/log || echo $v; done").output);

    shell_result all = shell(MOCKED "SIM_VERBOSE=1 $BUILD/opt/suite run");
    expect_text(all.output, "ok   vectors/st7066u/shift.vec ");
    expect_text(all.output, "ok   chars-40x2:writes ");
    expect_run(shell(MOCKED "SIM_PANEL=16x4 SIM_PICTURE=png $BUILD/opt/suite run | "
                            "grep -A 1 '|glass|'"),
               0, "|glass|\npicture: ");
}

Test(suite, gives_each_quick_master_a_vector_with_faults_and_one_without)
{
    mock_programs();
    for (int seed = 1; seed <= 4; seed++) {
        expect_status(shell("rm -f $T/log; " MOCKED "SIM_SEED=%d $BUILD/opt/suite run", seed), 0);
        const char *lacking =
            shell(
                "awk '$2 == \"quick\" && /plays=/ { print $1 }' bench/sim/setups.txt | "
                "while read -r row; do played=$(grep \"^run $row .*vec$\" $T/log | sed 's/.* //'); "
                "[[ $played && $(grep -l ^fault $played) && $(grep -L ^fault $played) ]] || echo "
                "$row; "
                "done")
                .output;
        cr_expect_str_empty(lacking, "with seed %d: %s", seed, lacking);
    }
}

Test(suite, runs_each_stale_set_up_before_it_builds_the_next_and_the_masters_first)
{
    mock_programs();
    expect_status(shell(MOCKED "STALE='board-other i2c-fast' $BUILD/opt/suite run"), 0);
    cr_expect_str_eq(shell("cut -d' ' -f1,2 $T/log | uniq | sed -n 1,5p").output,
                     "query\nbuild i2c-fast\nrun i2c-fast\nbuild board-other\nrun board-other\n");
}

/* The variables alone cannot tell a fixed row from one with the same bus, clock and oscillator. */
Test(suite, the_command_of_a_failure_on_a_fixed_row_runs_that_row)
{
    mock_programs();
    scratch_file("a.vec", "panel cv4161b\ntext \"one line\"\n");
    shell("echo '[ ${0##*/} != char-retimed ]' >>$T/program");
    expect_run(shell(MOCKED "SIM_VECTORS=$T/a.vec $BUILD/opt/suite run >$T/out; "
                            "grep '^run char-retimed' $T/log >$T/first; rm $T/log; "
                            "again=$(sed -n 's/.*: make sim //p' $T/out); echo \"$again\"; "
                            "env " MOCKED "SIM_${again// / SIM_} $BUILD/opt/suite run >$T/again; "
                            "grep ^run $T/log | diff - $T/first"),
               0, "a.vec SETUP=char-retimed ");
}

Test(suite, a_failed_build_is_a_failure_with_the_compilers_output)
{
    mock_programs();
    scratch_file("a.vec", GOOD);
    shell_result result = shell(MOCKED "SIM_VECTORS=$T/a.vec SIM_SETUP=char-polls "
                                       "STALE=char-polls BROKEN=char-polls $BUILD/opt/suite run");
    expect_status(result, 1);
    expect_text(result.output, "FAIL the build of char-polls: no such net\n");
    expect_text(result.output,
                "first failure: the build of char-polls\n    no such net\n    \\x1b[2J");
    expect_text(result.output, "\n0 passed, 1 failed, 1 skipped\n");
    expect_no_text(shell("cat $T/log").output, "run ");
    expect_run(shell("xmllint --xpath 'string(//failure)' $T/junit.xml"), 0, "no such net");
}
