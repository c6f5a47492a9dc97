/* The scenarios of a set-up: its design's own, and those of every layer. */
#ifndef BENCH_SCENARIOS_H
#define BENCH_SCENARIOS_H

#include "sim/hosts/adapter.h"

/* One name a line. */
void scenarios_print(const harness *bench, FILE *out);
/* NULL if the set-up has none of that name. */
const scenario *scenarios_find(const harness *bench, const char *name, bench_error *error);

#endif
