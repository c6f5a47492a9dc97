#include "sim/suite/progress.h"

#include <inttypes.h>

#include "sim/suite/print.h"

static size_t count_programs(const suite_plan *plan, unsigned state)
{
    size_t count = 0;
    for (size_t i = 0; i < plan->program_count; i++)
        count += plan->programs[i]->state == state;
    return count;
}

static void announce_failure(const suite_run *run)
{
    fputs("FAIL ", stdout);
    print_failure_line(stdout, run);
    putchar('\n');
}

void progress_start(const suite_plan *plan)
{
    size_t stale = count_programs(plan, PROGRAM_STALE);
    if (stale > 0)
        printf("building %zu of %zu set-ups\n", stale, plan->program_count);
    for (size_t i = 0; i < plan->count; i++) {
        if (plan->runs[i]->verdict == RUN_FAILED)
            announce_failure(plan->runs[i]);
    }
}

void progress_run(const suite_plan *plan, const suite_run *run)
{
    if (run->verdict != RUN_FAILED)
        return;
    for (size_t i = 0; i < plan->count; i++) {
        const suite_run *other = plan->runs[i];
        if (other != run && other->program == run->program && other->verdict == RUN_FAILED)
            return;
    }
    announce_failure(run);
}

void progress_program(const suite_plan *plan, const suite_program *program)
{
    if (plan->request->soaks)
        return;
    size_t runs = 0;
    size_t failed = 0;
    uint64_t transactions = 0;
    for (size_t i = 0; i < plan->count; i++) {
        const suite_run *run = plan->runs[i];
        if (run->program != program)
            continue;
        failed += run->verdict == RUN_FAILED;
        if (run->kind == RUN_BUILD || run->verdict == RUN_SKIPPED)
            continue;
        runs++;
        transactions += run->verdict == RUN_PASSED ? run_transactions(run) : 0;
    }
    const char *verdict = failed ? "FAIL" : runs ? "ok" : "-";
    const char *plural = runs == 1 ? "" : "s";
    printf("[%2zu/%zu] %-4s %-22s ", count_programs(plan, PROGRAM_DONE), plan->program_count,
           verdict, program->name);
    if (runs == 0)
        puts(failed ? "not built" : "nothing to run");
    else if (failed)
        printf("%3zu run%s, %zu failed\n", runs, plural, failed);
    else
        printf("%3zu run%s, %" PRIu64 " transactions\n", runs, plural, transactions);
}
