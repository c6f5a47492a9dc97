/* What is printed while a plan is carried out. */
#ifndef BENCH_PROGRESS_H
#define BENCH_PROGRESS_H

#include "sim/suite/plan.h"

/* What is to be built, and the vectors that have failed already. */
void progress_start(const suite_plan *plan);
/* A line if the run is the first of its set-up to fail. */
void progress_run(const suite_plan *plan, const suite_run *run);
/* A line for a set-up whose runs are all over; none in a soak. */
void progress_program(const suite_plan *plan, const suite_program *program);

#endif
