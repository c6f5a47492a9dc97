#include "sim/suite/request.h"

#include <stdlib.h>
#include <string.h>

#include "lib/util/options.h"
#include "lib/vector/setup.h"
#include "sim/suite/text.h"

enum {
    DEFAULT_OPS = 5000,
    SOAK_OPS = 30000
};

/* NULL if unset or empty. */
static const char *variable(const char *name)
{
    char full_name[32];
    snprintf(full_name, sizeof full_name, "SIM_%s", name);
    const char *value = getenv(full_name);
    return value && *value ? value : NULL;
}

static bool take_number(const char *name, int64_t min, int64_t max, int64_t *number,
                        bench_error *error)
{
    return !variable(name) || parse_number(name, variable(name), min, max, number, error);
}

static bool take_seeds(suite_request *request, const char *range, bench_error *error)
{
    char first[32];
    int length = (int)strcspn(range, "-");
    snprintf(first, sizeof first, "%.*s", length, range);
    return parse_number("the first of SEEDS=FIRST-LAST", first, 0, INT64_MAX - 1,
                        &request->first_seed, error) &&
           parse_number("the last of SEEDS=FIRST-LAST", range[length] ? range + length + 1 : first,
                        request->first_seed, INT64_MAX - 1, &request->last_seed, error);
}

char *request_junit_path(void)
{
    const char *build = variable("BUILD");
    return build && !variable("SEEDS") ? text_format("%s/junit.xml", build) : NULL;
}

bool request_read(suite_request *request, bench_error *error)
{
    const char *flavour = variable("FLAVOUR");
    int64_t waves = 0;
    int64_t full = 0;
    int64_t verbose = 0;
    *request = (suite_request){.build = variable("BUILD"),
                               .out = variable("OUT"),
                               .flavour = flavour,
                               .make = variable("MAKE"),
                               .vectors = variable("VECTORS"),
                               .scenario = variable("SCENARIO"),
                               .setups = variable("SETUP"),
                               .picture = variable("PICTURE"),
                               .has_panel = variable("PANEL"),
                               .setup = {.has_seed = true, .seed = 1},
                               .seed_is_given = variable("SEED"),
                               .soaks = variable("SEEDS"),
                               .jobs = 1};
    if (!request->build || !request->out || !flavour)
        return fail(error, "this program is for `make sim` to run");
    if (request->picture && strcmp(request->picture, "png") != 0 &&
        strcmp(request->picture, "svg") != 0 && strcmp(request->picture, "gif") != 0)
        return fail(error, "PICTURE is png, svg or gif");
    if (variable("BACKPACK") || variable("BACKPACK_ADDRESS"))
        return fail(error, "BACKPACK and BACKPACK_ADDRESS are for a board; here SETUP='*backpack*' "
                           "runs other ones");
    request->coverage = strcmp(flavour, "cov") == 0;
    request->ops = request->soaks ? SOAK_OPS : DEFAULT_OPS;
    for (const char *const *name = setup_names; *name; name++) {
        if (variable(*name) && !setup_assign(&request->setup, *name, variable(*name), error))
            return false;
    }
    bool usable = setup_can_work(&request->setup, error) &&
                  (!request->has_panel || parse_panel(variable("PANEL"), &request->panel, error)) &&
                  take_number("OPS", 1, INT32_MAX, &request->ops, error) &&
                  take_number("JOBS", 1, 1024, &request->jobs, error) &&
                  take_number("WAVES", 0, 1, &waves, error) &&
                  take_number("FULL", 0, 1, &full, error) &&
                  take_number("VERBOSE", 0, 1, &verbose, error) &&
                  (!request->soaks || take_seeds(request, variable("SEEDS"), error));
    request->waves = waves;
    request->full = full;
    request->verbose = verbose;
    request->thins = !(full || waves || request->vectors || request->has_panel || request->soaks ||
                       request->setups);
    return usable;
}

bool request_wants_scenarios(const suite_request *request)
{
    char text[SETUP_TEXT_SIZE];
    vector_setup pinned = request->setup;
    pinned.has_seed = false;
    bool narrowed = request->vectors || request->has_panel || *setup_text(&pinned, text);
    return request->scenario || !(narrowed || (request->waves && !request->setups));
}
