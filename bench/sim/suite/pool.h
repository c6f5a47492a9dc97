/* Carries out a plan on several cores: builds each stale program, and starts its runs at once. */
#ifndef BENCH_POOL_H
#define BENCH_POOL_H

#include "sim/suite/plan.h"

/* Prints the progress, and leaves the plan sorted. */
void pool_run(suite_plan *plan);

#endif
