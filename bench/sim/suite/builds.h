/* Has make build a plan's programs. scripts/make/sim.mk is the other side. */
#ifndef BENCH_BUILDS_H
#define BENCH_BUILDS_H

#include "sim/suite/plan.h"

/* Marks the programs that are out of date, with one call of make. `known` has the paths that need
 * no asking, and gets the others. */
void builds_find_stale(suite_plan *plan, text_list *known);
/* Adds the run that builds a program. */
suite_run *builds_add_run(suite_plan *plan, suite_program *program);

#endif
