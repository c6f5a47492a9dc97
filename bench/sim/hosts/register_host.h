/* What the hosts of lcd_wishbone and lcd_axi_lite share: the accesses that wait for the bus, and
 * what the registers of docs/registers.md must do with them. An adapter's state begins with one.
 * It reads STATUS whenever it pleases, which is how the scoreboard learns of idle. */
#ifndef BENCH_REGISTER_HOST_H
#define BENCH_REGISTER_HOST_H

#include "sim/hosts/traffic.h"

enum {
    /* A write waits for the buffers to be blanked, and nothing else takes more than a few cycles.
     */
    ACCESS_CYCLES = 8
};

typedef struct {
    bool pending;    /* until the adapter has had it taken */
    uint8_t address; /* counts words */
    uint32_t word;
} register_access;

typedef struct {
    register_access write, read;
    unsigned long writes_open; /* taken, but not yet answered */
    uint64_t poll_cycle, reset_cycle;
} register_host;

/* Plans a read of STATUS if one is due. Returns the cycles until the next. */
uint64_t registers_poll(harness *bench);
/* Fails if an access that began in that cycle should have been answered by now. */
void registers_require_answer(harness *bench, uint64_t since_cycle, const char *awaited);
/* The write may take effect from now on. */
void registers_take_write(harness *bench, const register_access *write);
/* The pending read has returned this. With `meets_write`, a write may or may not be in it. */
void registers_take_read(harness *bench, uint32_t word, bool meets_write);
void registers_restart(harness *bench);

/* For layer_calls. */
bool registers_is_free(const harness *bench);
bool registers_is_done(const harness *bench);
void registers_write(harness *bench, glass_write write);
void registers_send_random(harness *bench);

/* The C driver's calls. Ends with a NULL name. */
extern const scenario register_scenarios[];

#endif
