/* What the hosts need of a design under test. Each folder in designs/ defines one. A design is a
 * master, which plays vectors (master_host.h), or a layer above the masters, which takes generated
 * traffic (traffic.h). */
#ifndef BENCH_ADAPTER_H
#define BENCH_ADAPTER_H

#include <stdio.h>

#include "sim/harness/harness.h"

typedef struct {
    const char *name;
    void (*run)(harness *bench);
    bool (*suits)(const design_settings *settings); /* NULL: every set-up */
} scenario;

typedef struct {
    port_driver ports;
    const char *defaults; /* for settings_read */

    /* One of these two is set. */
    const struct master_calls *master;
    const struct layer_calls *layer;
    /* Besides those of every layer; ends with a NULL name. May be NULL. */
    const scenario *scenarios;
    /* May be NULL. Adds what the host did last to the report of a failure. */
    void (*print_history)(const harness *bench, FILE *out);
} adapter;

/* A program has one design. */
extern const adapter design_adapter;

#endif
