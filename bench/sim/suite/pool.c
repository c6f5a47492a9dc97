#include "sim/suite/pool.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>

#include "lib/util/process.h"
#include "sim/suite/builds.h"
#include "sim/suite/progress.h"
#include "sim/suite/scenario_runs.h"

typedef struct {
    suite_run *run; /* NULL if the slot is free */
    process child;
} slot;

static double now_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/* The masters first, as a fault of theirs fails the layers too. Then the layers from the end of the
 * table, where the largest stand, so that short builds and runs come last. */
static bool program_comes_first(const suite_program *one, const suite_program *other)
{
    if (one->row->is_master != other->row->is_master)
        return one->row->is_master;
    return one->row->is_master ? one->row < other->row : one->row > other->row;
}

/* What an edit has touched comes first, as that is where a new failure is. A long run starts early,
 * so that it is not left alone on one core at the end. */
static bool run_comes_first(const suite_run *one, const suite_run *other)
{
    if (one->program->was_stale != other->program->was_stale)
        return one->program->was_stale;
    if (one->is_long != other->is_long)
        return one->is_long;
    if (one->program != other->program)
        return program_comes_first(one->program, other->program);
    return one->cycles > other->cycles;
}

/* NULL if nothing can start now. */
static suite_run *next_run(suite_plan *plan)
{
    suite_run *best = NULL;
    for (size_t i = 0; i < plan->count; i++) {
        suite_run *run = plan->runs[i];
        if (run->verdict == RUN_PENDING && run->program->state == PROGRAM_READY &&
            (!best || run_comes_first(run, best)))
            best = run;
    }
    if (best && best->program->was_stale)
        return best;
    suite_program *stale = NULL;
    for (size_t i = 0; i < plan->program_count; i++) {
        suite_program *program = plan->programs[i];
        if (program->state == PROGRAM_STALE && (!stale || program_comes_first(program, stale)))
            stale = program;
    }
    if (!stale)
        return best;
    stale->state = PROGRAM_BUILDING;
    return builds_add_run(plan, stale);
}

static void close_if_done(suite_plan *plan, suite_program *program)
{
    for (size_t i = 0; i < plan->count; i++) {
        const suite_run *run = plan->runs[i];
        if (run->program == program && (run->verdict == RUN_PENDING || run->verdict == RUN_STARTED))
            return;
    }
    program->state = PROGRAM_DONE;
    progress_program(plan, program);
}

static void make_ready(suite_plan *plan, suite_program *program)
{
    size_t before = plan->count;
    plan_scenarios(plan, program);
    program->state = PROGRAM_READY;
    for (size_t i = before; i < plan->count; i++)
        progress_run(plan, plan->runs[i]);
    close_if_done(plan, program);
}

static void skip_runs(suite_plan *plan, const suite_program *program)
{
    for (size_t i = 0; i < plan->count; i++) {
        suite_run *run = plan->runs[i];
        if (run->program == program && run->verdict == RUN_PENDING) {
            run->verdict = RUN_SKIPPED;
            run->output = text_format("%s was not built\n", program->name);
        }
    }
}

static void conclude(suite_plan *plan, suite_run *run, bool passed)
{
    run->verdict = passed ? RUN_PASSED : RUN_FAILED;
    progress_run(plan, run);
    if (run->kind == RUN_BUILD && passed) {
        make_ready(plan, run->program);
        return;
    }
    if (run->kind == RUN_BUILD)
        skip_runs(plan, run->program);
    close_if_done(plan, run->program);
}

static void fill(suite_plan *plan, slot *free_slot)
{
    for (suite_run *run; !free_slot->run && (run = next_run(plan));) {
        if (process_start(&free_slot->child, run->command.items)) {
            free_slot->run = run;
            run->verdict = RUN_STARTED;
            run->seconds = now_seconds();
        } else {
            run->output =
                text_format("cannot start %s: %s\n", run->command.items[0], strerror(errno));
            conclude(plan, run, false);
        }
    }
}

static void finish(suite_plan *plan, slot *busy_slot, int status)
{
    suite_run *run = busy_slot->run;
    char *output = NULL;
    bool passed = process_finish(&busy_slot->child, status, &output) == 0;
    run->output = text_format("%s%s%s", output ? output : "",
                              WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "",
                              WIFSIGNALED(status) ? "\n" : "");
    run->seconds = now_seconds() - run->seconds;
    busy_slot->run = NULL;
    free(output);
    conclude(plan, run, passed);
}

void pool_run(suite_plan *plan)
{
    size_t jobs = (size_t)plan->request->jobs;
    slot *slots = must_allocate(jobs * sizeof *slots);
    progress_start(plan);
    for (size_t i = 0; i < plan->program_count; i++) {
        if (plan->programs[i]->state == PROGRAM_BUILT)
            make_ready(plan, plan->programs[i]);
    }
    for (bool busy = true; busy;) {
        busy = false;
        for (slot *each = slots; each < slots + jobs; each++) {
            fill(plan, each);
            busy |= each->run != NULL;
        }
        int status = 0;
        pid_t id = busy ? wait(&status) : 0;
        for (slot *each = slots; each < slots + jobs; each++) {
            if (each->run && each->child.id == id)
                finish(plan, each, status);
        }
    }
    free(slots);
    plan_sort(plan);
}
