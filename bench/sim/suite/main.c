/* What `make sim`, `make soak` and `make vectors` run. request.h says where their variables are.
 *   suite check      refuses variables that cannot be used
 *   suite run        builds the programs that are stale, if SIM_MAKE is set, and runs them
 *   suite runs NAME  prints the command of each run of that set-up, with tabs between its words
 *   suite vectors    writes the generated vectors */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sim/suite/builds.h"
#include "sim/suite/junit.h"
#include "sim/suite/listing.h"
#include "sim/suite/pool.h"
#include "sim/suite/report.h"
#include "sim/suite/scenario_runs.h"
#include "sim/suite/vector_files.h"
#include "sim/suite/vector_runs.h"

static bool make_plan(suite_plan *plan, const suite_request *request, bench_error *error)
{
    if (!plan_open(plan, request, error) || !plan_vectors(plan, error))
        return false;
    plan_scenario_programs(plan);
    return true;
}

static exit_status check(const suite_request *request, bench_error *error)
{
    suite_plan plan;
    text_list paths = {0};
    bool usable = plan_open(&plan, request, error) &&
                  (!request->vectors || find_vectors(request->vectors, &paths, error));
    if (usable && request->scenario) {
        plan_scenario_programs(&plan);
        usable = plan.program_count > 0 ||
                 fail(error, "SCENARIO='%.60s' names no set-up", request->scenario);
    }
    text_list_free(&paths);
    plan_free(&plan);
    return usable ? EXIT_HOLDS : EXIT_UNUSABLE;
}

static exit_status print_runs(suite_request *request, const char *program, bench_error *error)
{
    suite_plan plan;
    request->only_program = program;
    bool planned = make_plan(&plan, request, error);
    for (size_t i = 0; planned && i < plan.program_count; i++)
        plan_scenarios(&plan, plan.programs[i]);
    plan_sort(&plan);
    for (size_t i = 0; planned && i < plan.count; i++) {
        const suite_run *run = plan.runs[i];
        if (run->program && run->verdict == RUN_FAILED)
            planned = fail(error, "%s", run->output);
        for (size_t word = 0; planned && word < run->command.count; word++)
            printf("%s%c", run->command.items[word], word + 1 < run->command.count ? '\t' : '\n');
    }
    plan_free(&plan);
    return planned ? EXIT_HOLDS : EXIT_UNUSABLE;
}

static exit_status write_vectors(suite_request *request, bench_error *error)
{
    text_list paths = {0};
    char *folder = text_format("%s/vectors", request->build);
    bool written = generate_vectors(request, folder, &paths, error);
    for (size_t i = 0; written && i < paths.count; i++)
        puts(paths.items[i]);
    text_list_free(&paths);
    free(folder);
    return written ? EXIT_HOLDS : EXIT_UNUSABLE;
}

typedef struct {
    suite_request *request;
    const char *junit_path; /* NULL in a soak */
    text_list known_programs;
    suite_report report;
} suite;

/* A soak keeps the vectors of a seed only if it has a failure. */
static bool run_seed(suite *state, bench_error *error)
{
    unsigned long failed_before = state->report.failed;
    suite_plan plan;
    bool done = make_plan(&plan, state->request, error);
    if (done) {
        builds_find_stale(&plan, &state->known_programs);
        pool_run(&plan);
        listing_print(&plan);
        report_add(&state->report, &plan);
        done = !state->junit_path || junit_write(&plan, state->junit_path, error);
    }
    bool discards = state->request->soaks && state->report.failed == failed_before;
    for (size_t i = 0; discards && i < plan.count; i++) {
        if (plan.runs[i]->is_generated)
            unlink(plan.runs[i]->subject);
    }
    plan_free(&plan);
    return done;
}

static bool soak(suite *state, bench_error *error)
{
    suite_request *request = state->request;
    const suite_report *report = &state->report;
    for (int64_t seed = request->first_seed; seed <= request->last_seed && !report->build_failed;
         seed++) {
        request->setup.seed = seed;
        if (!run_seed(state, error))
            return false;
        printf("seed %" PRId64 ": %" PRIu64 " transactions and %lu failures so far\n", seed,
               report->transactions, report->failed);
    }
    return true;
}

static exit_status run_all(suite_request *request, const char *junit_path, bench_error *error)
{
    suite state = {.request = request, .junit_path = junit_path};
    bool done = request->soaks ? soak(&state, error) : run_seed(&state, error);
    if (done && state.report.passed + state.report.failed == 0)
        done = fail(error, "nothing was run: no %s suits these settings",
                    request->scenario ? "scenario" : "vector");
    if (done)
        report_print(&state.report, request, junit_path);
    exit_status status = !done ? EXIT_UNUSABLE : state.report.failed ? EXIT_BROKEN : EXIT_HOLDS;
    report_free(&state.report);
    text_list_free(&state.known_programs);
    return status;
}

static exit_status obey(int argc, char **argv, const char *junit_path, bench_error *error)
{
    suite_request request;
    if (argc < 2 || !request_read(&request, error))
        return EXIT_UNUSABLE;
    if (request.soaks)
        request.setup.seed = request.first_seed;
    if (strcmp(argv[1], "check") == 0)
        return check(&request, error);
    if (strcmp(argv[1], "run") == 0)
        return run_all(&request, junit_path, error);
    if (strcmp(argv[1], "runs") == 0 && argc == 3)
        return print_runs(&request, argv[2], error);
    if (strcmp(argv[1], "vectors") == 0)
        return write_vectors(&request, error);
    return EXIT_UNUSABLE;
}

int main(int argc, char **argv)
{
    bench_error error = {"usage: suite check|run|vectors|runs SETUP"};
    /* Progress must show in a pipe too. */
    setvbuf(stdout, NULL, _IOLBF, 0);
    char *junit_path = request_junit_path();
    if (junit_path && argc > 1 && strcmp(argv[1], "run") == 0)
        unlink(junit_path);
    exit_status status = obey(argc, argv, junit_path, &error);
    free(junit_path);
    return (int)(status == EXIT_UNUSABLE ? error_report(&error) : status);
}
