/* How runs are shown. Users' text stays text. */
#ifndef BENCH_PRINT_H
#define BENCH_PRINT_H

#include <stdio.h>

#include "sim/suite/plan.h"

/* Each line, indented. */
void print_lines(FILE *out, const char *text);
/* One line without its end: the set-up, the subject, and the first line of the cause. */
void print_failure_line(FILE *out, const suite_run *run);
/* All that the run printed, and the command that repeats it. */
void print_failure(FILE *out, const suite_request *request, const suite_run *run);
/* Of a run that has a program. */
void print_repeat_command(FILE *out, const suite_request *request, const suite_run *run);

#endif
