/* The virtual board: a board's top on a pseudo-terminal, paced to real time. */
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "lib/util/escape.h"
#include "lib/util/options.h"
#include "sim/live/pty.h"
#include "sim/live/screen.h"

static const char usage[] =
    "usage: board [--link PATH] [--fault bad-cell|no-characters|no-segments]\n"
    "  --link   a symbolic link to make to the pseudo-terminal\n"
    "  --fault  bad-cell: bit 0 of DDRAM address 02 is stuck at 1; or a panel is unplugged\n";

enum {
    BYTES_AT_A_TIME = 4,
    IDLE_STEP_NS = 1000000,
    REDRAW_NS = 40000000,
    BAD_CELL = 0x02
};

static volatile sig_atomic_t stopping;

static void stop(int signal_number)
{
    stopping = signal_number;
}

static int64_t wall_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* Time that a slow machine has lost is not made up for. */
static void pace(int64_t *start_ns, int64_t simulated_ns)
{
    int64_t ahead = simulated_ns - (wall_ns() - *start_ns);
    if (ahead > 0)
        nanosleep(&(struct timespec){ahead / NS_PER_S, ahead % NS_PER_S}, NULL);
    else if (ahead < -REDRAW_NS)
        *start_ns -= ahead;
}

/* Raw mode restarts the masters at any moment, and a host may send anything there. */
static void pass_over(void *user, const lcd_finding *finding)
{
    (void)user;
    (void)finding;
}

static void spoil_cell(void *user, const lcd_txn *txn)
{
    (void)txn;
    ((lcd_dpi_panel *)user)->st7066u.chip.ddram[BAD_CELL] |= 1;
}

static bool apply_fault(const char *name, harness *bench, bench_error *error)
{
    lcd_dpi_panel *chars = bench->score.watch[CHARS].panel;
    if (strcmp(name, "bad-cell") == 0)
        chars->observer = (lcd_observer){pass_over, spoil_cell, chars};
    else if (strcmp(name, "no-characters") == 0)
        harness_unplug(bench, CHARS);
    else if (strcmp(name, "no-segments") == 0)
        harness_unplug(bench, SEGMENTS);
    else
        return fail(error, "unknown fault '%.40s'", name);
    return true;
}

static void serve(harness *bench, int fd)
{
    live_board *pins = bench->host;
    char shown[SCREEN_SIZE] = "";
    int64_t start_ns = wall_ns();
    int64_t redraw_ns = 0;
    harness_reset(bench, INJECT_FIRST_RESET, 0);
    while (!stopping) {
        uint8_t bytes[BYTES_AT_A_TIME];
        ssize_t count = read(fd, bytes, sizeof bytes);
        if (count > 0)
            uart_send_bytes(&pins->line, bytes, (size_t)count);
        harness_await(bench, count > 0 && !uart_waiting(&pins->line),
                      count > 0 ? NS_PER_S : IDLE_STEP_NS);
        /* As on a real line, what the host has no room for is lost. */
        if (pins->reply_count > 0 && write(fd, pins->replies, pins->reply_count) != 0)
            pins->reply_count = 0;
        int64_t now_ns = harness_now(bench);
        if (now_ns >= redraw_ns) {
            screen_update(bench, shown);
            redraw_ns = now_ns + REDRAW_NS;
        }
        pace(&start_ns, now_ns);
    }
}

static bool open_board(harness *bench, bench_error *error)
{
    bench->driver = &live_driver;
    bench->unchecked = true;
    if (!settings_read(&bench->settings, dut_settings(), NULL, error) ||
        !harness_open(bench, (dut_options){0}, NULL, error))
        return false;
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++)
        bench->score.watch[side].panel->observer = (lcd_observer){.on_finding = pass_over};
    return true;
}

int main(int argc, char **argv)
{
    static const struct option known[] = {
        {"link", required_argument, NULL, 'l'}, {"fault", required_argument, NULL, 'f'}, {0}};
    bench_error error;
    harness bench = {0};
    if (!open_board(&bench, &error))
        return (int)error_report(&error);

    const char *link = NULL;
    for (int code; (code = getopt_long(argc, argv, ":", known, NULL)) != -1;) {
        if (code == 'l') {
            link = optarg;
        } else if (code != 'f' ? !refuse_option(code, argv, &error)
                               : !apply_fault(optarg, &bench, &error)) {
            fputs(usage, stderr);
            return (int)error_report(&error);
        }
    }
    pseudo_terminal pty;
    if (!pty_open(&pty, link, &error))
        return (int)error_report(&error);
    signal(SIGINT, stop);
    signal(SIGTERM, stop);
    signal(SIGHUP, stop);
    printf("A virtual board with %s at %d baud is on %s. Ctrl-C ends it. Try:\n  stty -F ",
           bench.score.watch[CHARS].panel->panel.name, (int)bench.settings.baud, pty.name);
    print_for_shell(stdout, link ? link : pty.name);
    printf(" %d raw -echo\n  echo hello > ", (int)bench.settings.baud);
    print_for_shell(stdout, link ? link : pty.name);
    putchar('\n');
    serve(&bench, pty.fd);
    pty_close(&pty);
    harness_close(&bench);
    return EXIT_HOLDS;
}
