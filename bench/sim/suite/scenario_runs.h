/* Adds the runs of scenarios to a plan. Only a program that is built can list its scenarios. */
#ifndef BENCH_SCENARIO_RUNS_H
#define BENCH_SCENARIO_RUNS_H

#include "sim/suite/plan.h"

/* Adds the programs whose scenarios are wanted. */
void plan_scenario_programs(suite_plan *plan);
/* Adds the runs of one of them, or a run that has failed if it cannot list them. */
void plan_scenarios(suite_plan *plan, suite_program *program);

#endif
