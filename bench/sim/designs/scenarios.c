#include "sim/designs/scenarios.h"

#include <string.h>

#include "sim/hosts/layer_scenarios.h"

/* The one with that index among those that suit the set-up, or NULL. */
static const scenario *scenario_at(const harness *bench, size_t index)
{
    const scenario *tables[] = {design_adapter.layer ? layer_scenarios : NULL,
                                design_adapter.scenarios};
    for (size_t table = 0; table < sizeof tables / sizeof tables[0]; table++) {
        for (const scenario *each = tables[table]; each && each->name; each++) {
            if ((!each->suits || each->suits(&bench->settings)) && index-- == 0)
                return each;
        }
    }
    return NULL;
}

void scenarios_print(const harness *bench, FILE *out)
{
    for (size_t i = 0; scenario_at(bench, i); i++)
        fprintf(out, "%s\n", scenario_at(bench, i)->name);
}

const scenario *scenarios_find(const harness *bench, const char *name, bench_error *error)
{
    /* What two scenarios of the board are also called. */
    static const char *const aliases[][2] = {{"button", "resets"},
                                             {"panels-come-late", "missing-panels"}};
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++)
        name = strcmp(name, aliases[i][0]) == 0 ? aliases[i][1] : name;
    for (size_t i = 0; scenario_at(bench, i); i++) {
        if (strcmp(scenario_at(bench, i)->name, name) == 0)
            return scenario_at(bench, i);
    }
    error_format(error, "this set-up has no scenario '%.40s'", name);
    return NULL;
}
