/* A bench set-up as NAME=VALUE words: the same in a vector's `bench` line and for `make sim`. */
#ifndef BENCH_SETUP_H
#define BENCH_SETUP_H

#include "lib/util/error.h"
#include "lib/vector/statement.h"

enum {
    SETUP_TEXT_SIZE = 128,
    SETUP_LOWEST_CLK_HZ = 1000000
};

/* BUS, WAIT, READS, CLK_HZ, OSC_KHZ, I2C and SEED, then NULL. */
extern const char *const setup_names[];

bool setup_assign(vector_setup *setup, const char *name, const char *value, bench_error *error);
/* One NAME=VALUE word. */
bool setup_parse(vector_setup *setup, const char *word, bench_error *error);
/* False if two of its settings rule each other out. */
bool setup_can_work(const vector_setup *setup, bench_error *error);
/* Gives what `setup` leaves open the values of `other`. False if the two disagree; a seed is no
 * disagreement. */
bool setup_merge(vector_setup *setup, const vector_setup *other);
/* The words for what is pinned. Returns `text`. */
char *setup_text(const vector_setup *setup, char text[SETUP_TEXT_SIZE]);

#endif
