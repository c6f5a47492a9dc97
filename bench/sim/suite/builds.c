#include "sim/suite/builds.h"

#include <stdlib.h>
#include <string.h>

#include "lib/util/process.h"

static text_list make_command(const suite_request *request)
{
    text_list command = {0};
    text_list_add(&command, "%s", request->make);
    text_list_add(&command, "-s");
    text_list_add(&command, "SHARED_PARTS_ARE_BUILT=1");
    return command;
}

void builds_find_stale(suite_plan *plan, text_list *known)
{
    if (!plan->request->make)
        return;
    text_list command = make_command(plan->request);
    text_list_add(&command, "LIST_STALE=1");
    size_t known_before = known->count;
    for (size_t i = 0; i < plan->program_count; i++) {
        const char *path = plan->programs[i]->path;
        if (!text_list_has(known, path)) {
            text_list_add(known, "%s", path);
            text_list_add(&command, "%s", path);
        }
    }
    char *answer = NULL;
    /* If make cannot tell, the builds will say why. */
    bool all = known->count > known_before && (process_run(command.items, &answer) != 0 || !answer);
    for (size_t i = 0; i < plan->program_count; i++) {
        suite_program *program = plan->programs[i];
        char *line = text_format("stale %s\n", program->name);
        program->was_stale = all || (answer && strstr(answer, line));
        program->state = program->was_stale ? PROGRAM_STALE : PROGRAM_BUILT;
        free(line);
    }
    free(answer);
    text_list_free(&command);
}

suite_run *builds_add_run(suite_plan *plan, suite_program *program)
{
    suite_run *run =
        plan_add_run(plan, RUN_BUILD, (size_t)(program->row - plan->table.rows), program->path);
    run->program = program;
    run->command = make_command(plan->request);
    text_list_add(&run->command, "%s", program->path);
    return run;
}
