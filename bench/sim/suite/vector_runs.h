/* Adds the runs of vectors to a plan. */
#ifndef BENCH_VECTOR_RUNS_H
#define BENCH_VECTOR_RUNS_H

#include "sim/suite/plan.h"

/* Writes the generated vectors too. One that cannot be read has failed, and one that no set-up
 * suits is skipped. */
bool plan_vectors(suite_plan *plan, bench_error *error);

#endif
