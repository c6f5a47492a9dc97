/* Each checker of the RTL fails on the bug that it is there for. bugs.sed has the numbers. */
#include "lib/test/shell.h"

typedef struct {
    int bug;
    const char *run, *message;
} planted;

/* Without the bug the same run must pass. */
static void expect_named(const planted *cases, size_t count)
{
    for (const planted *each = cases; each < cases + count; each++) {
        shell_result result =
            shell("MUTANT=%d $BUILD/opt/bugs/sim/%s --seed 1", each->bug, each->run);
        cr_expect(result.status == 1 && strstr(result.output, each->message),
                  "bug %d: exit %d, and no '%s' in:\n%s", each->bug, result.status, each->message,
                  result.output);
        if (each > cases && strcmp(each[-1].run, each->run) == 0)
            continue;
        result = shell("$BUILD/opt/bugs/sim/%s --seed 1", each->run);
        expect_status(result, 0);
    }
}

#define EXAMPLE "char-polls vectors/st7066u/cg046-example.vec"

Test(bugs, of_the_masters_are_named)
{
    static const planted cases[] = {
        {1, EXAMPLE, "e-width: E high: 83 ns, limit at least 480 ns"},
        {3, EXAMPLE, "it hangs"},
        {4, EXAMPLE, "latency: expected"},
        {5, EXAMPLE, "turn-around"},
        {2, "char-polls $T/bracket.vec", "expected data 5b, actual data 53"},
        {6, "char-polls vectors/faults/busy-flag.vec", "expected no error flag"},
        {7, "i2c-fast vectors/faults/nack.vec", "with done_o: expected 1 1, actual 0 0"},
        {8, "i2c-fast vectors/faults/stretch.vec", "error scl-period"},
        {9, "i2c-fast --scenario retries", "nack_o: expected 1, as the latest failure was a NACK"},
    };
    scratch_file("bracket.vec", "panel cg046\ntext \"[\"\n");
    expect_named(cases, sizeof cases / sizeof *cases);
}

Test(bugs, of_the_buffers_are_named)
{
    static const planted cases[] = {
        {12, "chars-40x2 --scenario writes", "idle, but: cursor address"},
        {10, "chars-40x2 --scenario writes", "expected only changes and repaints"},
        {14, "chars-cv4161b --scenario writes", "a read meets a write"},
        {16, "chars-cv4161b --scenario writes", "the characters are idle, but"},
        {11, "chars-cv4161b --scenario repaints", "idle, but: row 1, column 1"},
        {13, "chars-cv4161b --scenario repaints", "entry mode: expected 06"},
        {17, "chars-cv4161b --scenario repaints", "ns before the repaint of each entry"},
        {15, "chars-cv4161b --scenario resets", "cursor style: expected"},
        {18, "wishbone-c204 --scenario missing-panels",
         "expected a failed transfer to be tried again"},
        {19, "wishbone-c204 --scenario writes", "1/2 bias"},
        {20, "wishbone-c204 --scenario repaints", "STATUS bit 2: expected 1 until the next write"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

#define BACKPACK "backpack-1mhz vectors/backpack/"

Test(bugs, of_the_backpack_are_named)
{
    static const planted cases[] = {
        {40, BACKPACK "register-select.vec", "address-setup"},
        {41, BACKPACK "register-select.vec", "expected a probe of the backpack every"},
        {43, BACKPACK "register-select.vec", "wait after clear"},
        {42, BACKPACK "reset-with-e-high.vec", "data-hold"},
        {44, BACKPACK "replug.vec", "expected a probe to give the pins"},
        {45, "chars-backpack --scenario missing-panels", "the characters are idle, but"},
        {46, "chars-backpack --scenario missing-panels", "cursor style: expected"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

#define SLOW_PINS "char-slow-pins vectors/st7066u/read.vec"

Test(bugs, in_times_are_named)
{
    static const planted cases[] = {
        {50, "backpack-powered-early --scenario timeout", "expected a probe only after 4100000 ns"},
        {51, "board-other --scenario first-light", "expected bits of 31 cycles on TX"},
        {52, SLOW_PINS, "expected T_TURN_NS, 1200 ns, for each step"},
        {53, SLOW_PINS, "wait: expected E low for 5130000 ns"},
        {54, SLOW_PINS, "data hold: 543 ns, limit at least 2800 ns"},
        {55, SLOW_PINS, "the status that the master read: expected 07"},
        {56, "i2c-fast vectors/faults/stuck-scl.vec", "to wait 300000 cycles for SCL"},
        {56, "backpack-powered-early --scenario timeout", "to wait 30413 cycles for SCL"},
        {57, "chars-cv4161b --scenario repaints", "expected two repaints to mend the glass"},
        {57, "chars-backpack-16x1 --scenario repaints", "expected the repaint of an entry every"},
        {59, "axi-segments --scenario repaints", "expected a repaint of the segments every"},
        {58, "wishbone-segments --scenario repaints", "no transaction while the segments are idle"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

Test(bugs, in_a_recovery_are_named)
{
    static const planted cases[] = {
        {60, "char-polls vectors/faults/stray-strobe.vec",
         "expected the panel to be initialised within"},
        {61, "i2c-fast --scenario timeout", "expected the RAM to be cleared just before"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

Test(bugs, of_the_ports_are_named)
{
    static const planted cases[] = {
        {21, "wishbone-c204 --scenario writes", "timeout: expected ACK"},
        {22, "wishbone-c204 --scenario missing-panels", "STATUS bit 3: expected 0"},
        {23, "axi-segments --scenario repaints", "expected a repaint to mend the glass"},
        {24, "axi-segments --scenario writes", "timeout: expected AWREADY"},
        {25, "axi-segments --scenario writes", "the segments are idle, but: character"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

Test(bugs, of_the_board_are_named)
{
    static const planted cases[] = {
        {26, "board-other --scenario terminal",
         "row 1, column 1: expected 74, actual 20; asked for by the byte 66 (text)"},
        {29, "board-other --scenario stream-fast-host", "a value that the host has written there"},
        {34, "board-other --scenario first-light", "asked for by FE e1 (icon on)"},
        {34, "board-other --scenario first-light", "segment text: fe e0 54 41 58"},
        {27, "board-other --scenario framing-errors", "a value that the host has written"},
        {28, "board-other --scenario framing-errors", "a value that the host has written"},
        {30, "board-other --scenario raw-faults", "bit 2 of a raw status: expected 1"},
        {33, "board-other --scenario raw-faults", "the error LED: expected 0"},
        {31, "board-other --scenario repaints", "expected a repaint to mend the glass"},
        {32, "board-other --scenario full-fifo", "the ready LED: expected 1"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

/* The scenario's next steps would be noise and a reset. */
Test(bugs, a_report_shows_the_state_at_the_failure)
{
    shell_result result = shell("MUTANT=34 $BUILD/opt/bugs/sim/board-other --scenario resets");
    expect_run(result, 1, "icon on: fe e1 00");
    expect_no_text(result.output, "noise");
}
