#include "sim/suite/scenario_runs.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util/process.h"

enum {
    FULL_EFFORT = 3
};

/* SCENARIO also takes the older names of benches, each of which stands for some set-ups. */
static const char *scenario_pattern(const suite_request *request)
{
    const char *asked = request->scenario ? request->scenario : "*";
    static const char *const older[][2] = {{"buffers:*-cv9004a", "segments-fast:*"},
                                           {"buffers:*", "chars-*:*"},
                                           {"bus:*-axi", "axi-*:*"},
                                           {"bus:*", "wishbone-*:*"}};
    for (size_t i = 0; i < sizeof older / sizeof *older; i++) {
        if (fnmatch(older[i][0], asked, 0) == 0)
            return older[i][1];
    }
    return asked;
}

void plan_scenario_programs(suite_plan *plan)
{
    const suite_request *request = plan->request;
    if (!request_wants_scenarios(request))
        return;
    const char *asked = scenario_pattern(request);
    const char *colon = strchr(asked, ':');
    char *rows = text_format("%.*s", colon ? (int)(colon - asked) : 1, colon ? asked : "*");
    for (size_t i = 0; i < plan->table.count; i++) {
        const setup_row *row = &plan->table.rows[i];
        bool named = request->setups || strcmp(rows, row->name) == 0;
        bool wanted = (row->quick || request->full || named) && fnmatch(rows, row->name, 0) == 0;
        suite_program *program = wanted ? plan_program(plan, row->name, row) : NULL;
        if (program)
            program->runs_scenarios = true;
    }
    free(rows);
}

static suite_run *add_scenario(suite_plan *plan, suite_program *program, const char *name)
{
    const suite_request *request = plan->request;
    char *subject = text_format("%s:%s", program->name, name);
    suite_run *run =
        plan_add_run(plan, RUN_SCENARIO, (size_t)(program->row - plan->table.rows), subject);
    run->program = program;
    run->setup = (vector_setup){.has_seed = true, .seed = request->setup.seed};
    text_list_add(&run->command, "%s", program->path);
    text_list_add(&run->command, "--scenario=%s", name);
    text_list_add(&run->command, "--seed=%" PRId64, run->setup.seed);
    text_list_add(&run->command, "--effort=%d", request->full ? FULL_EFFORT : 1);
    plan_add_outputs(plan, run, false);
    free(subject);
    return run;
}

void plan_scenarios(suite_plan *plan, suite_program *program)
{
    if (!program->runs_scenarios)
        return;
    const char *asked = scenario_pattern(plan->request);
    const char *colon = strchr(asked, ':');
    const char *pattern = colon ? colon + 1 : asked;
    char *names = NULL;
    char *rest = NULL;
    if (colon && !strpbrk(asked, "*?[")) {
        /* One that is asked for by name is the program's to know, or to refuse. */
        add_scenario(plan, program, pattern);
    } else if (process_run((char *[]){program->path, "--list", NULL}, &names) != 0 || !names) {
        suite_run *run = add_scenario(plan, program, pattern);
        run->verdict = RUN_FAILED;
        run->output =
            text_format("%s cannot list its scenarios\n%s", program->path, names ? names : "");
    } else {
        for (char *name = strtok_r(names, "\n", &rest); name; name = strtok_r(NULL, "\n", &rest)) {
            if (fnmatch(pattern, name, 0) == 0)
                add_scenario(plan, program, name);
        }
    }
    free(names);
}
