#include "sim/suite/matrix.h"

#include <inttypes.h>
#include <string.h>

#include "lib/vector/setup.h"

#define AFFORDABLE_CYCLES 12e6
#define MODEST_CYCLES 2e6
#define CHEAP_CYCLES 0.4e6

/* Rough, but enough to tell a second of simulation from a minute. */
static double estimate_cycles(const vector_summary *vector, const vector_setup *setup,
                              const design_settings *row)
{
    static const double i2c_byte_s[] = {
        [LCD_I2C_STANDARD] = 150e-6, [LCD_I2C_FAST] = 60e-6, [LCD_I2C_MODULE] = 9e-3};
    bool is_char = vector->panel.controller == LCD_ST7066U;
    double byte_s = setup->backpack ? 600e-6 : is_char ? 100e-6 : i2c_byte_s[setup->timing];
    double power_on_s = (double)(is_char ? row->char_power_on_ns : row->i2c_power_on_ns) * 1e-9;
    double start_s = power_on_s + (setup->backpack ? 20e-3
                                   : is_char       ? 7e-3
                                                   : (6 + 20 * vector->panel.rows) * byte_s);
    double starts = (double)(1 + vector->restarts) * (!vector->sweeps   ? 1
                                                      : setup->backpack ? 1000
                                                                        : 50);
    return (starts * start_s + (double)vector->bytes * byte_s + (double)vector->wait_us * 1e-6) *
           (double)setup->clk_hz;
}

static vector_setup relevant_part(vector_setup setup, lcd_controller controller)
{
    if (controller == LCD_ST7066U) {
        setup.has_timing = false;
        return setup;
    }
    return (vector_setup){.clk_hz = setup.clk_hz,
                          .has_timing = setup.has_timing,
                          .timing = setup.timing,
                          .has_seed = setup.has_seed,
                          .seed = setup.seed};
}

static vector_setup setup_of(const setup_row *row)
{
    const design_settings *settings = &row->settings;
    return relevant_part((vector_setup){.bus_width = (int)settings->bus_width,
                                        .backpack = settings->backpack,
                                        .wait = settings->poll ? WAIT_POLL : WAIT_TIMED,
                                        .reads = settings->reads ? READS_ON : READS_OFF,
                                        .clk_hz = settings->clk_hz,
                                        .osc_khz = (int)settings->panel_khz,
                                        .has_timing = true,
                                        .timing = settings->timing},
                         row->controller);
}

static void override(char *name, const char *parameter, int64_t has, int64_t needs)
{
    size_t length = strlen(name);
    if (has != needs)
        snprintf(name + length, PROGRAM_NAME_SIZE - length, "+%s.%" PRId64, parameter, needs);
}

/* The row with what it takes to serve that set-up and panel. False if it takes nothing. */
static bool name_program(char name[PROGRAM_NAME_SIZE], const setup_row *row,
                         const vector_setup *setup, const lcd_panel *panel)
{
    const design_settings *has = &row->settings;
    bool retimes = setup->has_timing && setup->timing != has->timing;
    snprintf(name, PROGRAM_NAME_SIZE, "%s%s%s", row->name, retimes ? "+TIMING." : "",
             retimes ? lcd_i2c_timing_name(setup->timing) : "");
    override(name, "CLK_HZ", has->clk_hz, setup->clk_hz);
    if (panel->controller == LCD_ST7066U) {
        override(name, "BUS_WIDTH", has->bus_width, setup->bus_width);
        override(name, "POLL", has->poll, setup->wait == WAIT_POLL);
        override(name, "READS", has->reads, setup->reads == READS_ON);
        override(name, "TWO_LINE", has->two_line, panel->two_line);
    } else {
        override(name, "CHIPS", has->chips, panel->rows);
        override(name, "ADDRESS", has->address, panel->i2c_address);
    }
    return strchr(name, '+');
}

static bool plays(const setup_row *row, const lcd_panel *panel)
{
    return row->plays && row->controller == panel->controller;
}

bool matrix_plays(const setup_table *table, const lcd_panel *panel)
{
    for (const setup_row *row = table->rows; row < table->rows + table->count; row++) {
        if (plays(row, panel))
            return true;
    }
    return false;
}

/* So that no design is built twice under two names: another row as it stands, or else the first
 * row with overrides. */
static void share_program(vector_place *place, const setup_table *table, const lcd_panel *panel)
{
    const setup_row *first = NULL;
    for (const setup_row *row = table->rows; row < table->rows + table->count; row++) {
        if (!plays(row, panel) || row->fixed || row->settings.backpack != place->setup.backpack)
            continue;
        first = first ? first : row;
        place->program_row = row;
        if (!name_program(place->program, row, &place->setup, panel))
            return;
    }
    if (first) {
        place->program_row = first;
        name_program(place->program, first, &place->setup, panel);
    }
}

static void add_once(place_list *list, const vector_place *place)
{
    for (vector_place *other = list->places; other < list->places + list->count; other++) {
        if (strcmp(other->program, place->program) == 0 &&
            other->setup.osc_khz == place->setup.osc_khz) {
            *other = other->as_it_stands ? *other : *place;
            return;
        }
    }
    if (list->count < MATRIX_LIMIT)
        list->places[list->count++] = *place;
}

static const vector_place *cheapest(const place_list *list)
{
    const vector_place *best = list->places;
    for (const vector_place *place = best; place < list->places + list->count; place++)
        best = place->cycles < best->cycles ? place : best;
    return best;
}

/* No override turns one character master into the other. */
static bool is_wired_for(const setup_row *row, const vector_setup *fixed)
{
    vector_setup wiring = {.bus_width = 4, .backpack = true};
    return row->settings.backpack ? setup_merge(&wiring, fixed) : !fixed->backpack;
}

place_list matrix_places(const setup_table *table, const vector_summary *vector,
                         const vector_setup *pinned, bool affordable)
{
    const lcd_panel *panel = &vector->panel;
    place_list all = {0};
    place_list kept = {0};
    vector_setup fixed = relevant_part(*pinned, panel->controller);
    vector_setup own = relevant_part(vector->setup, panel->controller);
    /* A backpack's master has an error flag without polling. */
    if (vector->expects_error && panel->controller == LCD_ST7066U && !fixed.backpack &&
        !own.backpack)
        own.wait = WAIT_POLL;
    if (!setup_merge(&fixed, &own))
        return all;
    for (setup_row *row = table->rows; row < table->rows + table->count; row++) {
        if (!plays(row, panel) || !is_wired_for(row, &fixed))
            continue;
        vector_place place = {.row = row, .program_row = row, .setup = fixed};
        vector_setup rows = setup_of(row);
        setup_merge(&place.setup, &rows);
        place.cycles = estimate_cycles(vector, &place.setup, &row->settings);
        place.is_long = vector->sweeps || place.cycles > AFFORDABLE_CYCLES;
        place.as_it_stands = !name_program(place.program, row, &place.setup, panel);
        if (!place.as_it_stands && (row->fixed || table->narrowed))
            continue;
        if (!place.as_it_stands)
            share_program(&place, table, panel);
        add_once(&all, &place);
        if (!affordable || place.cycles <= AFFORDABLE_CYCLES)
            add_once(&kept, &place);
    }
    if (kept.count == 0 && all.count > 0)
        add_once(&kept, cheapest(&all));
    return kept;
}

void matrix_thin(place_list *list, uint64_t turn)
{
    place_list quick = {0};
    place_list modest = {0};
    place_list kept = {0};
    for (const vector_place *place = list->places; place < list->places + list->count; place++) {
        if (!place->as_it_stands || !place->row->quick)
            continue;
        add_once(&quick, place);
        if (place->cycles <= CHEAP_CYCLES || !place->row->used)
            add_once(&kept, place);
        else if (place->cycles <= MODEST_CYCLES)
            add_once(&modest, place);
    }
    if (modest.count > 0)
        add_once(&kept, &modest.places[turn % modest.count]);
    if (kept.count == 0 && list->count > 0)
        add_once(&kept, cheapest(quick.count > 0 ? &quick : list));
    for (size_t i = 0; i < kept.count; i++)
        kept.places[i].row->used |= kept.places[i].as_it_stands;
    *list = kept;
}
