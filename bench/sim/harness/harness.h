/* Clocks a design between its host and its panels, resets it, and shows the scoreboard all that
 * happens at the pins. After a failure nothing runs any more, so callers return soon. */
#ifndef BENCH_HARNESS_H
#define BENCH_HARNESS_H

#include "lib/picture/camera.h"
#include "lib/util/rng.h"
#include "sim/harness/backpack_rig.h"
#include "sim/harness/port_driver.h"
#include "sim/scoreboard/scoreboard.h"
#include "sim/verilator/dut.h"

#define NO_CYCLE UINT64_MAX

enum {
    HARNESS_PORT_LIMIT = 40
};

struct harness {
    dut *design;
    const port_driver *driver;
    void *host;
    design_settings settings;
    scoreboard score;
    rng random;
    int effort;     /* how many times the usual work a generated scenario does */
    camera *camera; /* or NULL */
    bool is_layer;  /* the design is above the masters */
    bool unchecked; /* the scoreboard is left out */

    /* The rest is the harness's own. */
    struct {
        uint8_t *reset, *unplug, *strobe, *hold;
        const uint8_t *pins;
        const uint16_t *sampled;
        verdict **verdict;
        lcd_dpi_panel **panels[SIDES];
    } rig;
    backpack_rig backpack;
    struct {
        const char *name;
        void **pointer;
        size_t size;
        bool watched;
    } ports[HARNESS_PORT_LIMIT];
    size_t port_count;
    bool refusal_is_armed[SIDES];
    bool was_reset; /* since the design was loaded */
};

/* `bench` has its driver and settings. `vector_panel` is the panel of a vector, or NULL for those
 * that the set-up names. The panels are powered, and the design is not yet reset. */
bool harness_open(harness *bench, dut_options options, const lcd_panel *vector_panel,
                  bench_error *error);
void harness_close(harness *bench);

/* Points `field` at a port, now and after a reload. A change of a watched port ends a run. */
void harness_port(harness *bench, const char *name, void *pointer, size_t size, bool watched);
#define harness_bind(bench, name, field) harness_port(bench, name, &(field), sizeof *(field), false)
#define harness_watch(bench, name, field) harness_port(bench, name, &(field), sizeof *(field), true)

static inline int64_t harness_now(const harness *bench)
{
    return bench->score.verdict.now_ns;
}

/* From then on nothing is run, reset or injected, so the report shows the state at the failure. */
static inline bool harness_failed(const harness *bench)
{
    return bench->score.verdict.failed;
}

#define harness_fail(bench, ...) verdict_fail(&(bench)->score.verdict, __VA_ARGS__)
#define harness_require(bench, ...) verdict_require(&(bench)->score.verdict, __VA_ARGS__)

uint64_t harness_cycle(const harness *bench);
uint64_t harness_cycles_for(const harness *bench, int64_t ns);

/* Runs until something changes. False if `end_cycle` or a failure allows no run. */
bool harness_advance(harness *bench, uint64_t end_cycle);
void harness_run(harness *bench, uint64_t cycles);
/* Runs until the condition holds, for at most `ns`. */
#define harness_await(bench, condition, ns)                                                        \
    do {                                                                                           \
        uint64_t awaited_until = harness_cycle(bench) + harness_cycles_for(bench, ns);             \
        while (!(condition) && harness_advance(bench, awaited_until)) {                            \
        }                                                                                          \
    } while (0)

/* For one cycle, mostly, as that must be enough. The lines may take `settle_ns` to follow.
 * `kind` is INJECT_FIRST_RESET or INJECT_RESET. */
void harness_reset(harness *bench, fault_kind kind, int64_t settle_ns);
/* The FPGA is configured anew, while the panels keep their power. A reset must follow. */
void harness_reload(harness *bench);

pin_levels harness_pins(const harness *bench);
/* The I2C bus of that panel: for the characters, their backpack's. */
pin_levels harness_lines(const harness *bench, lcd_controller side);

/* The means of faults. Whoever uses them tells the scoreboard. */
void harness_unplug(harness *bench, lcd_controller side);
/* The panel has been powered for `powered_ns`. */
void harness_replug(harness *bench, lcd_controller side, int64_t powered_ns);
void harness_hold_lines(harness *bench, lcd_controller side, uint8_t lines);
/* E follows at the next clock edge. */
void harness_set_stray_strobe(harness *bench, bool high);
/* The panel refuses that byte of a transfer, once; the address is 0, and -1 is none. It may never
 * come, so the harness itself tells the scoreboard when it has. */
void harness_refuse_byte(harness *bench, lcd_controller side, int64_t byte);

#endif
