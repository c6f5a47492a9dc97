/* What the user asked `make sim` for. The variables come through the environment, as SIM_NAME, so
 * that no shell reads their values. */
#ifndef BENCH_REQUEST_H
#define BENCH_REQUEST_H

#include "lib/util/error.h"
#include "lib/vector/statement.h"

typedef struct {
    const char *build, *out; /* folders: of all output, and of this flavour's programs */
    const char *flavour;
    const char *make;         /* the command that builds a program; NULL if all are built */
    const char *vectors;      /* files, patterns and folders; NULL for the default set */
    const char *scenario;     /* NULL, or the scenarios to run, as SETUP:NAME with wildcards */
    const char *setups;       /* NULL, or the set-ups to run, likewise */
    const char *only_program; /* NULL, or the one whose share of the runs is wanted */
    const char *picture;      /* NULL, or the ending of the pictures to write */
    bool has_panel;
    lcd_panel panel;
    vector_setup setup; /* its seed is always set */
    bool seed_is_given;
    int64_t ops, jobs;
    bool waves, coverage, full, verbose;
    bool soaks;
    int64_t first_seed, last_seed;
    bool thins; /* the default run: few set-ups for each vector */
} suite_request;

/* Where the results go, for the caller to free. NULL if nowhere. Needs no usable request. */
char *request_junit_path(void);
bool request_read(suite_request *request, bench_error *error);
/* Whether scenarios belong to the run. */
bool request_wants_scenarios(const suite_request *request);

#endif
