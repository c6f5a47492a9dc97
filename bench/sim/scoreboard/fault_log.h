/* The faults that the bench has injected on one panel's bus: the latest of each kind, from when to
 * when, and whether the design has put it right. fault_contract.h says what each allows. */
#ifndef BENCH_FAULT_LOG_H
#define BENCH_FAULT_LOG_H

#include <stdio.h>

#include "sim/common/verdict.h"
#include "sim/scoreboard/fault_contract.h"

typedef struct {
    int64_t from_ns, until_ns; /* the second is LCD_NEVER while it lasts */
    uint64_t aftermath;        /* the rules that it allows until the recovery */
} fault_record;

typedef struct {
    verdict *judged;
    const design_bounds *bounds;
    fault_bus bus;
    fault_record records[INJECT_KINDS];
    /* Sets of kinds, a bit each. */
    uint32_t recorded, lasting, unrecovered, unmended;
    int64_t last_end_ns;
} fault_log;

void fault_log_open(fault_log *log, fault_bus bus, const design_bounds *bounds, verdict *judged);

/* From the injectors, by way of the scoreboard. */
void fault_log_begin(fault_log *log, fault_kind kind);
void fault_log_end(fault_log *log, fault_kind kind);
/* One of the two resets, which is over at `until_ns`. It mends the harm of faults that are over. */
void fault_log_reset(fault_log *log, fault_kind kind, int64_t until_ns);
/* The panel has just been powered, and the design is about to initialise it from the start. */
void fault_log_start_over(fault_log *log);

/* From the monitors: this has happened at the pins, and began at `began_ns`. */
void fault_log_recover(fault_log *log, fault_recovery by, int64_t began_ns);
/* All of the panel's state has been sent again, from `began_ns` on. */
void fault_log_mend(fault_log *log, int64_t began_ns);

bool fault_log_allows(const fault_log *log, const lcd_finding *finding);
/* Whether that kind of recovery is still to come. */
bool fault_log_awaits(const fault_log *log, fault_recovery recovery);
/* The held line that may make the master give up by now, or INJECT_KINDS. */
fault_kind fault_log_failing_line(const fault_log *log, int64_t timeout_ns);

static inline bool fault_log_lasts(const fault_log *log, fault_kind kind)
{
    return log->lasting >> kind & 1;
}

/* A fault is under way, so the design may take any time. */
static inline bool fault_log_is_active(const fault_log *log)
{
    return log->lasting & ~(1U << INJECT_ANY_BYTES);
}

static inline bool fault_log_is_harmed(const fault_log *log)
{
    return log->unmended;
}

/* Fails if a recovery is overdue. */
void fault_log_follow(const fault_log *log);
/* The latest few, in order. */
void fault_log_print(const fault_log *log, FILE *out);

#endif
