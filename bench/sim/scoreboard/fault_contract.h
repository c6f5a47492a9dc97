/* What may follow each kind of fault, and what must put it right. This is the only place that
 * lets a design break one of the model's rules. docs/simulation.md has the table in words. */
#ifndef BENCH_FAULT_CONTRACT_H
#define BENCH_FAULT_CONTRACT_H

#include "sim/common/bounds.h"

typedef enum {
    INJECT_FIRST_RESET, /* the panel has just been powered, so nothing is cut short */
    INJECT_RESET,
    INJECT_RELOAD,    /* the FPGA is configured anew, and forgets what it has sent */
    INJECT_ANY_BYTES, /* from the host and not predicted; a reset ends it */
    INJECT_UNPLUG,
    INJECT_NOISE, /* the panel's RAM and modes change */
    INJECT_STRAY_STROBE,
    INJECT_SLOW_INSTRUCTION, /* BF stays high, but not for the timeout */
    INJECT_LONG_BUSY,        /* it may outlast the timeout */
    INJECT_NACK,
    INJECT_SLOW_EDGES,
    INJECT_STRETCH,         /* SCL is held from when the master has lowered it, or on a free bus */
    INJECT_ENDLESS_STRETCH, /* the same, past the timeout */
    INJECT_SDA_LOW,         /* on a free bus, until a few clock pulses free it */
    INJECT_SDA_JAM,         /* for good, from a fall of SCL or on a free bus */
    INJECT_STUCK_SCL,       /* past the timeout, from any cycle, so it may cut a pulse short */
    INJECT_STUCK_SDA,       /* likewise, so it may look like a START */
    INJECT_KINDS
} fault_kind;

typedef enum {
    ON_PARALLEL_BUS,
    ON_BACKPACK_BUS,
    ON_SEGMENT_BUS,
    FAULT_BUSES
} fault_bus;

/* What ends a fault's aftermath on the bus. It must have begun after the fault was over. */
typedef enum {
    RECOVERS_AT_ONCE,
    RECOVERS_BY_ADDRESS, /* the address byte of an I2C transfer */
    RECOVERS_BY_STOP,    /* of the transfer that the fault was in */
    RECOVERS_BY_INITIALISATION
} fault_recovery;

/* When a held line may make the master give up. It then must, within fault_flagged_ns. */
typedef enum {
    FAILS_NEVER,
    FAILS_AT_TIMEOUT,
    FAILS_ANY_TIME
} fault_failure;

typedef struct {
    /* The rules that may be broken, by RULE_BIT: while the fault lasts; until the recovery; and
     * until then too, if it has come before the recovery from another. */
    uint64_t during, aftermath, if_compound;
    fault_recovery recovery;
    bool recovers_unasked; /* within fault_recovery_ns */
    /* The panel may be in any state, and any rule may be broken, until the design has been reset
     * or has sent everything again. */
    bool harms;
    fault_failure failure;
} fault_terms;

const char *fault_name(fault_kind kind);
/* The lines that it acts on, for a report. */
const char *fault_lines(fault_kind kind);
const fault_terms *fault_terms_of(fault_bus bus, fault_kind kind);

/* From the end of the last fault on that bus to a recovery that needs nothing of the host. */
int64_t fault_recovery_ns(const design_bounds *bounds, fault_bus bus);
/* Until the error flag tells of a held line. It counts from the start of the fault on a backpack,
 * which is probed, and else from when the master first uses the bus. */
int64_t fault_flagged_ns(const design_settings *settings, const design_bounds *bounds,
                         fault_bus bus, fault_kind kind);
/* Until repaints have mended the characters, with the host quiet. */
int64_t fault_repainted_ns(const design_settings *settings, const design_bounds *bounds);

#endif
