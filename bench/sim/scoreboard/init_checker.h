/* Holds an initialisation from power-on against HD44780U figures 23 and 24. The model alone would
 * accept a shorter one, which a real chip recovers by only at times. */
#ifndef BENCH_INIT_CHECKER_H
#define BENCH_INIT_CHECKER_H

#include "sim/common/bounds.h"

typedef struct {
    struct {
        uint8_t value, mask;
        int32_t wait_ns; /* before it, beyond what the model asks for */
    } steps[9];
    int count, wake_up_count, done;
    int64_t last_ns;
} init_checker;

void init_checker_start(init_checker *check, const design_settings *settings,
                        const design_bounds *bounds, int64_t now_ns);
bool init_checker_txn(init_checker *check, const lcd_txn *txn, bench_error *error);
bool init_checker_end(const init_checker *check, bench_error *error);

#endif
