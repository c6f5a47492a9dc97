#include "sim/suite/report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "lib/generator/shrink.h"
#include "lib/util/escape.h"
#include "lib/vector/setup.h"
#include "sim/suite/print.h"
#include "sim/suite/vector_files.h"

enum {
    SHRINK_SECONDS = 60,
    /* More would push the first failure off the screen. */
    OTHERS_LIMIT = 8
};

static void shrink_run(FILE *out, const suite_request *request, const suite_run *run)
{
    char *folder = text_format("%s/shrunk", request->build);
    char *path = text_format("%s%s", folder, strrchr(run->subject, '/'));
    vector_setup setup = run->setup;
    /* A row may have a slower clock than a vector can ask for. */
    if (setup.clk_hz < SETUP_LOWEST_CLK_HZ)
        setup.clk_hz = 0;
    shrink_options options = {.setup = &setup, .seconds = SHRINK_SECONDS};
    shrink_result result;
    bench_error error;
    /* The set-up is in the file's `bench` line. */
    char *command[] = {run->program->path, NULL};
    printf("shrinking the first failure, for at most %d s\n", SHRINK_SECONDS);
    if (make_folder(folder, &error) &&
        shrink_vector(run->subject, path, command, &options, &result, &error) == EXIT_HOLDS)
        error_format(&error, "shrunk from %zu to %zu bytes, ready for vectors/: %s",
                     result.bytes_before, result.bytes_after, path);
    print_lines(out, error.text);
    free(path);
    free(folder);
}

static void add_failure(suite_report *report, const suite_request *request, const suite_run *run)
{
    text_stream text;
    FILE *out = text_stream_open(&text);
    report->build_failed |= run->kind == RUN_BUILD;
    if (report->failed++ == 0) {
        print_failure(out, request, run);
        if (run->is_generated && run->program)
            shrink_run(out, request, run);
        report->first_failure = text_stream_close(&text);
        return;
    }
    if (request->soaks)
        fprintf(out, "SEED=%" PRId64 " ", request->setup.seed);
    print_failure_line(out, run);
    char *line = text_stream_close(&text);
    text_list_add(&report->others, "%s", line);
    free(line);
}

void report_add(suite_report *report, const suite_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        const suite_run *run = plan->runs[i];
        if (run->verdict == RUN_FAILED) {
            add_failure(report, plan->request, run);
        } else if (run->verdict == RUN_SKIPPED) {
            report->skipped++;
        } else if (run->kind != RUN_BUILD) {
            report->passed++;
            report->transactions += run_transactions(run);
        }
    }
}

static void print_failures(const suite_report *report, bool all)
{
    size_t count = report->others.count;
    size_t shown = all || count <= OTHERS_LIMIT ? count : OTHERS_LIMIT;
    printf("\nfirst failure: %s\n", report->first_failure);
    if (count == 0)
        return;
    puts("other failures:");
    for (size_t i = 0; i < shown; i++)
        printf("    %s\n", report->others.items[i]);
    if (shown < count)
        printf("    and %zu more, which VERBOSE=1 lists\n", count - shown);
    putchar('\n');
}

void report_print(const suite_report *report, const suite_request *request, const char *junit_path)
{
    if (report->failed)
        print_failures(report, request->verbose);
    printf("%" PRIu64 " transactions compared", report->transactions);
    if (junit_path) {
        fputs("; results in ", stdout);
        print_for_terminal(stdout, junit_path);
    }
    if (report->skipped && !request->verbose)
        fputs("; VERBOSE=1 lists what was skipped", stdout);
    printf("\n%lu passed, %lu failed", report->passed, report->failed);
    if (report->skipped)
        printf(", %lu skipped", report->skipped);
    putchar('\n');
}

void report_free(suite_report *report)
{
    free(report->first_failure);
    text_list_free(&report->others);
}
