#include "sim/suite/vector_runs.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "sim/suite/matrix.h"
#include "sim/suite/vector_files.h"

/* What the default run gives a row of one kind of vector: with faults, or without. */
typedef struct {
    bool has_one;
    bool has_spare; /* the cheapest that suits the row, for the case that it gets no other */
    size_t spare_index;
    vector_place spare;
} row_share;

typedef struct {
    suite_plan *plan;
    text_list paths;
    size_t directed;   /* the paths after these are generated */
    uint64_t turns[2]; /* for each controller */
    row_share *shares; /* two for each row */
} planner;

static void add_simulation(planner *state, size_t index, const vector_place *place, bool may_draw)
{
    suite_program *program = plan_program(state->plan, place->program, place->program_row);
    if (!program)
        return;
    suite_run *run = plan_add_run(state->plan, RUN_VECTOR, index, state->paths.items[index]);
    run->program = program;
    run->setup = place->setup;
    run->is_generated = index >= state->directed;
    run->is_long = place->is_long;
    run->cycles = place->cycles;
    text_list_add(&run->command, "%s", program->path);
    text_list_add(&run->command, "--seed=%" PRId64, run->setup.seed);
    if (run->setup.osc_khz)
        text_list_add(&run->command, "--osc-khz=%d", run->setup.osc_khz);
    plan_add_outputs(state->plan, run, may_draw);
    text_list_add(&run->command, "--");
    text_list_add(&run->command, "%s", run->subject);
}

static void add_verdict(planner *state, size_t index, run_verdict verdict, const char *cause)
{
    suite_run *run = plan_add_run(state->plan, RUN_VECTOR, index, state->paths.items[index]);
    run->is_generated = index >= state->directed;
    run->verdict = verdict;
    run->output = text_format("%s\n", cause);
}

static row_share *share_of(const planner *state, const vector_place *place, bool has_faults)
{
    return &state->shares[2 * (place->row - state->plan->table.rows) + has_faults];
}

static void thin(planner *state, size_t index, const vector_summary *vector,
                 const vector_setup *pinned, place_list *list)
{
    uint64_t *turn = &state->turns[vector->panel.controller];
    matrix_thin(list, (uint64_t)pinned->seed + *turn);
    /* These are there to be looked at, and leave the turns to the others. */
    *turn += !is_module_vector(state->paths.items[index]);
    for (const vector_place *place = list->places; place < list->places + list->count; place++)
        share_of(state, place, vector->has_faults)->has_one |= place->as_it_stands;

    place_list all = matrix_places(&state->plan->table, vector, pinned, false);
    for (const vector_place *place = all.places; place < all.places + all.count; place++) {
        row_share *share = share_of(state, place, vector->has_faults);
        if (!place->as_it_stands || !place->row->quick ||
            (share->has_spare && share->spare.cycles <= place->cycles))
            continue;
        share->has_spare = true;
        share->spare_index = index;
        share->spare = *place;
    }
}

/* SETUP selects no vector for a chip that none of its rows drives. */
static bool is_selected(const suite_plan *plan, const lcd_panel *panel)
{
    const suite_request *request = plan->request;
    if (request->vectors)
        return true;
    if (request->has_panel)
        return strcmp(panel->name, request->panel.name) == 0;
    return matrix_plays(&plan->table, panel);
}

static void add_vector(planner *state, size_t index)
{
    const suite_request *request = state->plan->request;
    vector_summary vector;
    bench_error error;
    if (!vector_survey(state->paths.items[index], &vector, &error)) {
        add_verdict(state, index, RUN_FAILED, error.text);
        return;
    }
    if (!is_selected(state->plan, &vector.panel))
        return;
    if (request->has_panel && strcmp(vector.panel.name, request->panel.name) != 0) {
        add_verdict(state, index, RUN_SKIPPED, "it is for another panel");
        return;
    }
    if (vector.panel.controller == LCD_PCF8576 && (vector.panel.i2c_address & ~1) != 0x38) {
        add_verdict(state, index, RUN_FAILED,
                    "pcf8576_master serves only the addresses 38h and 39h");
        return;
    }
    vector_setup pinned = request->setup;
    if (vector.setup.has_seed && !request->seed_is_given)
        pinned.seed = vector.setup.seed;
    place_list list = matrix_places(&state->plan->table, &vector, &pinned, true);
    if (request->thins)
        thin(state, index, &vector, &pinned, &list);
    if (list.count == 0)
        add_verdict(state, index, RUN_SKIPPED, "it needs another set-up");
    for (size_t i = 0; i < list.count && !(i > 0 && request->waves); i++)
        add_simulation(state, index, &list.places[i], i == 0);
}

static bool find_paths(planner *state, bench_error *error)
{
    const suite_request *request = state->plan->request;
    bool found = request->soaks || find_vectors(request->vectors ? request->vectors : "vectors",
                                                &state->paths, error);
    state->directed = state->paths.count;
    if (found && (request->soaks || !request->vectors)) {
        char *folder = text_format("%s/%s", request->build, request->soaks ? "soak" : "vectors");
        found = generate_vectors(request, folder, &state->paths, error);
        free(folder);
    }
    return found;
}

bool plan_vectors(suite_plan *plan, bench_error *error)
{
    if (plan->request->scenario)
        return true;
    size_t shares = 2 * plan->table.count;
    planner state = {.plan = plan, .shares = must_allocate(shares * sizeof(row_share))};
    bool found = find_paths(&state, error);
    for (size_t i = 0; found && i < state.paths.count; i++)
        add_vector(&state, i);
    for (const row_share *share = state.shares; share < state.shares + shares; share++) {
        if (share->has_spare && !share->has_one)
            add_simulation(&state, share->spare_index, &share->spare, false);
    }
    text_list_free(&state.paths);
    free(state.shares);
    return found;
}
