/* The end of the output: the first failure in full, a list of the others, and the counts. */
#ifndef BENCH_REPORT_H
#define BENCH_REPORT_H

#include "sim/suite/plan.h"

/* Starts as zeros. A soak adds a plan for each seed. */
typedef struct {
    unsigned long passed, failed, skipped;
    uint64_t transactions;
    bool build_failed;
    char *first_failure; /* as it is to be printed */
    text_list others;    /* a line for each */
} suite_report;

/* Takes a plan that has been carried out. Shrinks a first failure that is a generated vector. */
void report_add(suite_report *report, const suite_plan *plan);
/* `junit_path` may be NULL. */
void report_print(const suite_report *report, const suite_request *request, const char *junit_path);
void report_free(suite_report *report);

#endif
