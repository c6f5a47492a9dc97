/* Injects resets, and faults of either panel, into a layer's traffic at any cycle. */
#ifndef BENCH_FAULT_INJECTOR_H
#define BENCH_FAULT_INJECTOR_H

#include "sim/hosts/traffic.h"

/* Whether that fault can befall this panel of the design. */
bool fault_injector_has(const harness *bench, lcd_controller side, fault_kind kind);
/* It starts after `delay_cycles`, or at the first cycle after that which suits it, and lasts for a
 * random time. The side of INJECT_RESET and INJECT_RELOAD does not matter. */
void fault_injector_plan(traffic *self, lcd_controller side, fault_kind kind,
                         uint64_t delay_cycles);
/* A stretch of a bit or two, which only shifts the timing. */
void fault_injector_plan_brief_stretch(traffic *self, uint64_t delay_cycles);
/* Starts it now, to last until fault_injector_end. */
void fault_injector_begin(traffic *self, lcd_controller side, fault_kind kind);
void fault_injector_end(traffic *self);

/* For traffic_advance: starts or ends what is planned, which is due. */
void fault_injector_act(traffic *self);

#endif
