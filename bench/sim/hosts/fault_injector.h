/* What can befall a layer at any cycle: resets, and faults of either panel. */
#ifndef BENCH_FAULT_INJECTOR_H
#define BENCH_FAULT_INJECTOR_H

#include "sim/hosts/traffic.h"

struct injected_fault {
    const char *name;
    lcd_controller side; /* of a fault */
    bool is_reset;
    bool harmful;     /* the glass may be wrong until it has been sent again */
    bool on_backpack; /* only a set-up with one can have it */
    /* Returns how many cycles it lasts, or 0 if this is no cycle to start in. */
    uint64_t (*start)(traffic *self);
    /* May be NULL. False if this is no cycle to end in. */
    bool (*end)(harness *bench, lcd_controller side);
};

/* Ends with a NULL name. */
extern const injected_fault injected_faults[];

const injected_fault *fault_injector_find(const char *name);
void fault_injector_plan(traffic *self, const injected_fault *kind, uint64_t delay_cycles);
/* Starts or ends what is planned, which is due. */
void fault_injector_act(traffic *self);

#endif
