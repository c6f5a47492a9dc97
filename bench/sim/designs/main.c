/* Plays one vector or one scenario on the design that this program is linked with. */
#include <getopt.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util/escape.h"
#include "lib/util/options.h"
#include "lib/util/output.h"
#include "lib/vector/film.h"
#include "lib/vector/setup.h"
#include "sim/designs/scenarios.h"
#include "sim/hosts/vector_host.h"

static const char usage[] =
    "usage: DESIGN [OPTION]... VECTOR | --scenario NAME | --list\n"
    "  --seed N          of the host, and of the registers' values before reset\n"
    "  --osc-khz N       the character panel's oscillator\n"
    "  --effort N        a generated scenario does N times the work\n"
    "  --waves FILE      a trace; needs FLAVOUR=waves\n"
    "  --coverage FILE   Verilator's line and toggle counts\n"
    "  --bins FILE       the model's functional coverage\n" CAMERA_USAGE;

typedef struct {
    vector_setup setup;
    dut_options design;
    const char *vector, *scenario, *bins;
    bool lists;
    int64_t effort;
    camera camera;

    harness bench;
    vector_reader reader;
    vector_host device;
} simulation;

static bool take_option(simulation *run, int code, char **argv, bench_error *error)
{
    const char **paths[] = {['w'] = &run->design.waves,
                            ['c'] = &run->design.coverage,
                            ['b'] = &run->bins,
                            ['n'] = &run->scenario,
                            ['P'] = &run->camera.picture_path,
                            ['A'] = &run->camera.animation_path};
    if (code == 'o' || code == 's')
        return setup_assign(&run->setup, code == 'o' ? "OSC_KHZ" : "SEED", optarg, error);
    if (code == 'e')
        return parse_number("--effort", optarg, 1, 1000, &run->effort, error);
    if (code == '?' || code == ':')
        return refuse_option(code, argv, error);
    if (code == 'l')
        run->lists = true;
    else
        *paths[code] = optarg;
    return true;
}

static bool parse_options(int argc, char **argv, simulation *run, bench_error *error)
{
    static const struct option known[] = {
        {"osc-khz", required_argument, NULL, 'o'},
        {"seed", required_argument, NULL, 's'},
        {"waves", required_argument, NULL, 'w'},
        {"bins", required_argument, NULL, 'b'},
        {"coverage", required_argument, NULL, 'c'},
        {"picture", required_argument, NULL, 'P'},
        {"animation", required_argument, NULL, 'A'},
        {"scenario", required_argument, NULL, 'n'},
        {"effort", required_argument, NULL, 'e'},
        {"list", no_argument, NULL, 'l'},
        {0},
    };
    run->effort = 1;
    for (int code; (code = getopt_long(argc, argv, ":", known, NULL)) != -1;) {
        if (!take_option(run, code, argv, error))
            return false;
    }
    run->vector = argv[optind];
    return argc - optind + run->lists + (run->scenario != NULL) == 1 || fail(error, "%s", usage);
}

/* A line for each bin: 1 or 0, and its name. The two bus widths count apart. */
static bool write_bins(const simulation *run, bench_error *error)
{
    lcd_controller controller = run->reader.panel.controller;
    const char *kind = controller == LCD_PCF8576            ? "pcf8576"
                       : run->bench.settings.bus_width == 4 ? "st7066u-4-bit"
                                                            : "st7066u-8-bit";
    output_file output;
    char name[LCD_MESSAGE_SIZE];
    if (!output_open(&output, run->bins, error))
        return false;
    for (int bin = 0; bin < lcd_bin_count(controller); bin++)
        fprintf(output.file, "%d %s %s\n",
                lcd_bin_is_hit(&run->bench.score.predicted.coverage, bin), kind,
                lcd_bin_name(controller, bin, name));
    return output_commit(&output, error);
}

static void report_pass(const harness *bench)
{
    const scoreboard *score = &bench->score;
    char time[LCD_MESSAGE_SIZE];
    uint64_t seen = score->watch[CHARS].history.seen + score->watch[SEGMENTS].history.seen;
    printf("%" PRIu64 " transactions, %" PRIu64 " cycles, %s\n",
           score->is_layer ? seen : score->predicted.matched, harness_cycle(bench),
           lcd_time_message(harness_now(bench), time));
}

static void report_failure(const harness *bench, const bench_error *error)
{
    const scoreboard *score = &bench->score;
    char time[LCD_MESSAGE_SIZE];
    print_for_terminal(stdout, error->text);
    printf("\nat %s of simulated time",
           lcd_time_message(score->verdict.failed ? score->verdict.failed_ns : harness_now(bench),
                            time));

    fputs("; ", stdout);
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        const lcd_dpi_panel *panel = score->watch[side].panel;
        if (!panel)
            continue;
        if (score->is_layer)
            printf("%s: ", panel->panel.name);
        history_print(&score->watch[side].history, stdout);
        fault_log_print(&score->faults[side], stdout);
    }
    if (design_adapter.print_history)
        design_adapter.print_history(bench, stdout);
}

static void render(const void *panel, int64_t time_ns, lcd_glass *glass)
{
    lcd_dpi_glass(panel, time_ns, glass);
}

static exit_status play_vector(simulation *run, bench_error *error)
{
    harness *bench = &run->bench;
    const lcd_panel *kind = &run->reader.panel;
    camera *cam = &run->camera;
    cam->render = render;
    cam->model = bench->score.watch[kind->controller].panel;
    bench->score.predicted.collects_coverage = run->bins;
    if (!design_adapter.master->suits(&bench->settings, kind, error) ||
        !camera_start(cam, kind, error))
        return EXIT_UNUSABLE;
    bench->camera = cam->animation_path ? cam : NULL;
    exit_status status = vector_host_play(&run->device, bench, &run->reader, error);
    if (status == EXIT_UNUSABLE) {
        camera_abandon(cam);
        return status;
    }
    if (status == EXIT_HOLDS)
        report_pass(bench);
    else
        report_failure(bench, error);
    lcd_glass glass;
    lcd_dpi_glass(cam->model, run->device.player.reference.time_ns, &glass);
    bool written = film_finish(cam, &run->device.player, &glass, stdout, error) &&
                   (status != EXIT_HOLDS || !run->bins || write_bins(run, error));
    return written ? status : EXIT_UNUSABLE;
}

static exit_status play_scenario(harness *bench, const scenario *chosen)
{
    chosen->run(bench);
    if (!harness_failed(bench)) {
        report_pass(bench);
        return EXIT_HOLDS;
    }
    report_failure(bench, &bench->score.verdict.failure);
    for (lcd_controller side = CHARS; side <= SEGMENTS; side++) {
        lcd_glass glass;
        if (!bench->score.watch[side].panel)
            continue;
        lcd_dpi_glass(bench->score.watch[side].panel, 0, &glass);
        print_glass(stdout, &glass, NULL);
    }
    return EXIT_BROKEN;
}

static exit_status simulate(simulation *run, const scenario *chosen, bench_error *error)
{
    harness *bench = &run->bench;
    setup_merge(&run->setup, &run->reader.setup);
    bench->random.state = (uint64_t)run->setup.seed;
    /* One seed gives each scenario of each set-up other numbers. */
    for (const char *const *text = (const char *const[]){run->scenario, dut_settings(), NULL};
         *text; text++) {
        for (const char *letter = *text; *letter; letter++)
            bench->random.state = rng_next(&bench->random) + (uint8_t)*letter;
    }
    bench->effort = (int)run->effort;
    if (run->setup.osc_khz)
        bench->settings.panel_khz = run->setup.osc_khz;

    exit_status status = EXIT_UNUSABLE;
    if (harness_open(bench, run->design, chosen ? NULL : &run->reader.panel, error))
        status = chosen ? play_scenario(bench, chosen) : play_vector(run, error);
    harness_close(bench);
    return status;
}

static exit_status run_as_asked(simulation *run, bench_error *error)
{
    harness *bench = &run->bench;
    bench->driver = &design_adapter.ports;
    bench->is_layer = design_adapter.layer != NULL;
    if (!settings_read(&bench->settings, dut_settings(), design_adapter.defaults, error))
        return EXIT_UNUSABLE;
    if (run->lists) {
        scenarios_print(bench, stdout);
        return EXIT_HOLDS;
    }
    if (run->scenario) {
        const scenario *chosen = scenarios_find(bench, run->scenario, error);
        return chosen ? simulate(run, chosen, error) : EXIT_UNUSABLE;
    }
    if (!(design_adapter.master || fail(error, "this design plays no vectors")) ||
        !vector_open(&run->reader, run->vector, error))
        return EXIT_UNUSABLE;
    exit_status status = simulate(run, NULL, error);
    vector_close(&run->reader);
    return status;
}

int main(int argc, char **argv)
{
    bench_error error = {"out of memory"};
    simulation *run = calloc(1, sizeof *run);
    exit_status status =
        run && parse_options(argc, argv, run, &error) ? run_as_asked(run, &error) : EXIT_UNUSABLE;
    free(run);
    return (int)(status == EXIT_UNUSABLE ? error_report(&error) : status);
}
