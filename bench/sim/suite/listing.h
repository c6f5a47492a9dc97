/* The vectors and scenarios of a plan that has been carried out, with their glasses and files. */
#ifndef BENCH_LISTING_H
#define BENCH_LISTING_H

#include "sim/suite/plan.h"

/* All with VERBOSE=1. Else the vectors that VECTORS names, or one for each module or for PANEL. */
void listing_print(const suite_plan *plan);

#endif
