/* The results of a plan as a JUnit file. */
#ifndef BENCH_JUNIT_H
#define BENCH_JUNIT_H

#include "sim/suite/plan.h"

bool junit_write(const suite_plan *plan, const char *path, bench_error *error);

#endif
