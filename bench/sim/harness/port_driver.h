/* What the harness calls to work a design's host ports. It knows no more of the host. */
#ifndef BENCH_PORT_DRIVER_H
#define BENCH_PORT_DRIVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct harness harness;

typedef struct {
    size_t size;       /* of `bench->host`, the driver's own state, which starts as zeros */
    bool reset_is_low; /* the port is rst_ni */

    /* Binds its ports. */
    void (*open)(harness *bench);
    /* May be NULL. Sets the inputs for the next clock edge. Returns how many cycles may pass
     * before it is asked again, unless a watched port changes. */
    uint64_t (*drive)(harness *bench);
    /* May be NULL. Looks at the outputs, after every run of cycles outside a reset. */
    void (*observe)(harness *bench);
    /* May be NULL. In the place of `observe`, after each cycle of a reset. */
    void (*in_reset)(harness *bench);
} port_driver;

#endif
