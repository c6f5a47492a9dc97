/* The model judges whether a master waits long enough. This judges whether it waits too long. */
#ifndef BENCH_LATENCY_CHECKER_H
#define BENCH_LATENCY_CHECKER_H

#include "lcdmodel/finding.h"
#include "sim/common/verdict.h"

typedef struct {
    verdict *judged;
    int64_t allowed_ns; /* for the next transaction; negative if any time will do */
    int64_t last_ns;

    /* The rest is the check's own. */
    bool waiting;
    int64_t counted_ns, waited_ns;
} latency_checker;

/* Whether, from now on, the master waits for others: for its host, or for a held line. */
void latency_checker_set_waiting(latency_checker *checker, bool waiting);
/* For every transaction. Fails if the master's own share of the time since the last one is over
 * `allowed_ns`, which the caller then sets anew. */
void latency_checker_take(latency_checker *checker, const lcd_txn *txn);

#endif
