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
        {1, EXAMPLE, "e-width: E high: 83 ns, limit at least 230 ns"},
        {3, EXAMPLE, "it hangs"},
        {4, EXAMPLE, "pace: expected"},
        {5, EXAMPLE, "turn-around"},
        {2, "char-polls $T/bracket.vec", "expected data 5b, actual data 53"},
        {6, "char-polls vectors/faults/busy-flag.vec", "expected no error flag"},
        {7, "i2c-fast vectors/faults/nack.vec", "with done_o: expected 1 1, actual 0 0"},
        {8, "i2c-fast vectors/faults/stretch.vec", "stretch.vec:"},
        {9, "i2c-fast --scenario retries", "nack_o: expected 1, as the latest failure was a NACK"},
    };
    scratch_file("bracket.vec", "panel cg046\ntext \"[\"\n");
    expect_named(cases, sizeof cases / sizeof *cases);
}

Test(bugs, of_the_buffers_are_named)
{
    static const planted cases[] = {
        {12, "chars-40x2 --scenario writes", "idle, but: cursor address"},
        {10, "chars-cv4161b --scenario writes", "expected only changes and repaints"},
        {14, "chars-cv4161b --scenario writes", "a read meets a write"},
        {16, "chars-cv4161b --scenario writes", "the characters are idle, but"},
        {11, "chars-cv4161b --scenario repaints", "idle, but: row 1, column 1"},
        {13, "chars-cv4161b --scenario repaints", "entry mode: expected 06"},
        {17, "chars-cv4161b --scenario repaints", "expected a repaint of the characters every"},
        {15, "chars-cv4161b --scenario resets", "cursor style: expected"},
        {18, "wishbone-c204 --scenario missing-panels", "expected"},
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

Test(bugs, of_the_ports_are_named)
{
    static const planted cases[] = {
        {21, "wishbone-c204 --scenario writes", "timeout: expected ACK"},
        {22, "wishbone-c204 --scenario missing-panels", "STATUS bit 3: expected 0"},
        {23, "axi-segments --scenario repaints", "expected a repaint to mend the glass"},
        {24, "axi-segments --scenario writes", "timeout: expected AWREADY"},
        {25, "axi-segments --scenario writes", "expected"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}

Test(bugs, of_the_board_are_named)
{
    static const planted cases[] = {
        {26, "board-other --scenario terminal", "expected"},
        {29, "board-other --scenario stream-fast-host", "expected"},
        {27, "board-other --scenario framing-errors", "a value that the host has written"},
        {28, "board-other --scenario framing-errors", "a value that the host has written"},
        {30, "board-other --scenario raw-faults", "bit 2 of a raw status: expected 1"},
        {33, "board-other --scenario raw-faults", "the error LED: expected 0"},
        {31, "board-other --scenario repaints", "expected a repaint to mend the glass"},
        {32, "board-other --scenario full-fifo", "expected"},
    };
    expect_named(cases, sizeof cases / sizeof *cases);
}
