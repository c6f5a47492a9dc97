/* The set-ups that a vector runs on. */
#ifndef BENCH_MATRIX_H
#define BENCH_MATRIX_H

#include "lib/vector/reader.h"
#include "sim/suite/setups.h"

enum {
    MATRIX_LIMIT = 32,
    PROGRAM_NAME_SIZE = 192
};

typedef struct {
    setup_row *row;                  /* that it comes from */
    const setup_row *program_row;    /* that the program is named after */
    bool as_it_stands;               /* the row needs no override */
    vector_setup setup;              /* the row's, with what the vector and the user fix put in */
    char program[PROGRAM_NAME_SIZE]; /* a row's name, then any overrides as +NAME.VALUE */
    double cycles;                   /* an estimate */
    bool is_long;                    /* it may take seconds */
} vector_place;

typedef struct {
    vector_place places[MATRIX_LIMIT];
    size_t count;
} place_list;

/* Whether any row plays vectors for that panel's chip. */
bool matrix_plays(const setup_table *table, const lcd_panel *panel);
/* None if the vector and `pinned` disagree. With `affordable`, leaves out rows on which the vector
 * would take long, but never all. */
place_list matrix_places(const setup_table *table, const vector_summary *vector,
                         const vector_setup *pinned, bool affordable);
/* Keeps the quick rows that cost next to nothing or have had no vector yet, and one more: each in
 * its `turn`. If no quick row suits the vector, keeps the cheapest place. */
void matrix_thin(place_list *list, uint64_t turn);

#endif
