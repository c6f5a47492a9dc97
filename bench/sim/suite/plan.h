/* The runs that a request comes to, and the programs that they need. */
#ifndef BENCH_PLAN_H
#define BENCH_PLAN_H

#include "sim/suite/request.h"
#include "sim/suite/setups.h"
#include "sim/suite/text.h"

/* The program of one set-up. */
typedef struct {
    char *name, *path;
    const setup_row *row; /* that it is, or is derived from */
    enum {
        PROGRAM_BUILT,
        PROGRAM_STALE,
        PROGRAM_BUILDING,
        PROGRAM_READY, /* all its runs are in the plan */
        PROGRAM_DONE
    } state;
    bool was_stale;
    bool runs_scenarios;
} suite_program;

typedef enum {
    RUN_BUILD,
    RUN_VECTOR,
    RUN_SCENARIO
} run_kind;

typedef enum {
    RUN_PENDING,
    RUN_STARTED,
    RUN_PASSED,
    RUN_FAILED,
    RUN_SKIPPED
} run_verdict;

typedef struct {
    run_kind kind;
    size_t position, serial; /* of its subject among those of its kind, and of the run */
    char *subject;           /* a program's path, a vector's, or a scenario as SETUP:NAME */
    suite_program *program;  /* NULL if the run is over before it began */
    vector_setup setup;
    bool is_generated, is_long;
    double cycles; /* an estimate for a vector, else 0 */
    text_list command;
    char *waves;   /* the trace that it writes, or NULL */
    char *picture; /* likewise */

    run_verdict verdict;
    char *output;
    double seconds;
} suite_run;

/* Programs and runs stay where they are while the plan grows. */
typedef struct {
    const suite_request *request;
    setup_table table;
    suite_program **programs;
    size_t program_count;
    suite_run **runs;
    size_t count;
    int traces;
} suite_plan;

bool plan_open(suite_plan *plan, const suite_request *request, bench_error *error);
void plan_free(suite_plan *plan);

/* Finds or adds the program of that name. NULL if the request is for another one only. */
suite_program *plan_program(suite_plan *plan, const char *name, const setup_row *row);
suite_run *plan_add_run(suite_plan *plan, run_kind kind, size_t position, const char *subject);
/* Adds the options for the trace and the coverage files, if they are wanted, and for a picture if
 * the run also `may_draw`. */
void plan_add_outputs(suite_plan *plan, suite_run *run, bool may_draw);
/* Puts the runs in an order that does not depend on which program was built first: builds, vectors
 * and scenarios, with the runs of one subject next to each other. */
void plan_sort(suite_plan *plan);

/* Of a run that has passed. */
uint64_t run_transactions(const suite_run *run);

#endif
