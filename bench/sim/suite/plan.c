#include "sim/suite/plan.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* A trace of every clock edge takes tens of megabytes. */
    TRACE_LIMIT = 4
};

bool plan_open(suite_plan *plan, const suite_request *request, bench_error *error)
{
    *plan = (suite_plan){.request = request};
    return setups_read(&plan->table, request->setups, error);
}

void plan_free(suite_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        suite_run *run = plan->runs[i];
        free(run->subject);
        free(run->waves);
        free(run->picture);
        free(run->output);
        text_list_free(&run->command);
        free(run);
    }
    for (size_t i = 0; i < plan->program_count; i++) {
        free(plan->programs[i]->name);
        free(plan->programs[i]->path);
        free(plan->programs[i]);
    }
    free(plan->runs);
    free(plan->programs);
    setups_free(&plan->table);
    *plan = (suite_plan){0};
}

suite_program *plan_program(suite_plan *plan, const char *name, const setup_row *row)
{
    const suite_request *request = plan->request;
    if (request->only_program && strcmp(request->only_program, name) != 0)
        return NULL;
    for (size_t i = 0; i < plan->program_count; i++) {
        if (strcmp(plan->programs[i]->name, name) == 0)
            return plan->programs[i];
    }
    suite_program *program = must_reallocate(NULL, sizeof *program);
    *program = (suite_program){.name = text_format("%s", name),
                               .path = text_format("%s/sim/%s", request->out, name),
                               .row = row};
    plan->programs =
        must_reallocate(plan->programs, (plan->program_count + 1) * sizeof(suite_program *));
    plan->programs[plan->program_count++] = program;
    return program;
}

suite_run *plan_add_run(suite_plan *plan, run_kind kind, size_t position, const char *subject)
{
    suite_run *run = must_reallocate(NULL, sizeof *run);
    *run = (suite_run){.kind = kind,
                       .position = position,
                       .serial = plan->count,
                       .subject = text_format("%s", subject)};
    plan->runs = must_reallocate(plan->runs, (plan->count + 1) * sizeof(suite_run *));
    plan->runs[plan->count++] = run;
    return run;
}

void plan_add_outputs(suite_plan *plan, suite_run *run, bool may_draw)
{
    const suite_request *request = plan->request;
    const char *name = strrchr(run->subject, '/') ? strrchr(run->subject, '/') + 1 : run->subject;
    int length = (int)(strrchr(name, '.') ? (size_t)(strrchr(name, '.') - name) : strlen(name));
    if (request->picture && may_draw) {
        run->picture =
            text_format("%s/pictures/%.*s.%s", request->build, length, name, request->picture);
        text_list_add(&run->command, strcmp(request->picture, "gif") ? "--picture" : "--animation");
        text_list_add(&run->command, "%s", run->picture);
    }
    if (request->waves && plan->traces++ < TRACE_LIMIT) {
        run->waves = text_format("%s/%.*s.vcd", request->out, length, name);
        text_list_add(&run->command, "--waves");
        text_list_add(&run->command, "%s", run->waves);
    }
    if (request->coverage) {
        text_list_add(&run->command, "--coverage");
        text_list_add(&run->command, "%s/data/%zu.dat", request->out, run->serial);
    }
    if (request->coverage && run->kind == RUN_VECTOR)
        text_list_add(&run->command, "--bins=%s/data/%zu.bins", request->out, run->serial);
}

static int compare_runs(const void *first, const void *second)
{
    const suite_run *one = *(suite_run *const *)first;
    const suite_run *other = *(suite_run *const *)second;
    if (one->kind != other->kind)
        return one->kind < other->kind ? -1 : 1;
    if (one->position != other->position)
        return one->position < other->position ? -1 : 1;
    return (one->serial > other->serial) - (one->serial < other->serial);
}

void plan_sort(suite_plan *plan)
{
    if (plan->count > 0)
        qsort(plan->runs, plan->count, sizeof(suite_run *), compare_runs);
}

/* A simulation prints a line that starts with its number of transactions: a vector's then its
 * glass, and a scenario's after whatever it has to show. */
uint64_t run_transactions(const suite_run *run)
{
    const char *line = run->output;
    for (const char *end; run->kind == RUN_SCENARIO && (end = strchr(line, '\n')) && end[1];)
        line = end + 1;
    return strtoull(line, NULL, 10);
}
