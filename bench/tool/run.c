/* lcdbench run: vectors on the model alone. */
#include <getopt.h>

#include "tool/commands.h"
#include "util/escape.h"
#include "util/options.h"
#include "vector/player.h"

static const char usage[] = "usage: lcdbench run [--quiet] FILE...\n"
                            "Runs vectors on the model alone; - is standard input.\n"
                            "  --quiet  do not print the glass\n";

typedef struct {
    bool quiet;
} run_options;

static void print_warning(void *user, const char *file, unsigned long line, lcd_rule rule)
{
    (void)user;
    const lcd_rule_info *info = lcd_rule_describe(rule);
    print_for_terminal(stdout, file);
    printf(":%lu: warning %s: %s\n", line, info->name, info->cause);
}

static exit_status run_on_model(const char *path, const run_options *options)
{
    bench_error error;
    vector_reader reader;
    if (!vector_open(&reader, path, &error))
        return error_report(&error);
    vector_player player;
    player_start(&player, &reader.panel, 8, (vector_device){.warning = print_warning});
    exit_status status = player_run(&player, &reader, &error);
    vector_close(&reader);
    if (status == EXIT_UNUSABLE)
        return error_report(&error);

    fputs(status == EXIT_HOLDS ? "ok   " : "FAIL ", stdout);
    print_for_terminal(stdout, status == EXIT_HOLDS ? reader.lines.name : error.text);
    if (status == EXIT_HOLDS)
        printf(": %lu bytes, %lu expectations", player.accesses, player.expectations);
    putchar('\n');
    lcd_glass glass;
    char frame[LCD_FRAME_TEXT_SIZE];
    reference_glass(&player.reference, &glass);
    if (!options->quiet)
        fputs(lcd_glass_frame(&glass, frame), stdout);
    return status;
}

exit_status command_run(int argc, char **argv)
{
    static const struct option known[] = {
        {"quiet", no_argument, NULL, 'q'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };
    bench_error error;
    run_options options = {0};
    for (int code; (code = getopt_long(argc, argv, ":h", known, NULL)) != -1;) {
        switch (code) {
        case 'q':
            options.quiet = true;
            break;
        case 'h':
            fputs(usage, stdout);
            return EXIT_HOLDS;
        default:
            refuse_option(code, argv, &error);
            return error_report(&error);
        }
    }
    if (optind == argc) {
        fputs(usage, stderr);
        return EXIT_UNUSABLE;
    }
    exit_status worst = EXIT_HOLDS;
    int failed = 0;
    for (int i = optind; i < argc; i++) {
        exit_status status = run_on_model(argv[i], &options);
        failed += status != EXIT_HOLDS;
        worst = status > worst ? status : worst;
    }
    printf("%d passed, %d failed\n", argc - optind - failed, failed);
    return worst;
}
