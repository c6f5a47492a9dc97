/* A generated host for a layer above the masters: writes at any cycle, with a reset or a fault at
 * any other. The scoreboard judges it all as it goes. */
#ifndef BENCH_TRAFFIC_H
#define BENCH_TRAFFIC_H

#include "sim/hosts/adapter.h"

/* An adapter's host is a state machine that `drive` moves on, so a reset may come at any cycle. */
typedef struct layer_calls {
    /* The design has just been reset: drops all that is under way. */
    void (*restart)(harness *bench);
    /* Whether it can start something now; and whether it has finished all that it has started. */
    bool (*is_free)(const harness *bench);
    bool (*is_done)(const harness *bench);
    void (*write)(harness *bench, glass_write write);
    /* May be NULL. Starts something at random that only this host can do. */
    void (*send_random)(harness *bench);
} layer_calls;

typedef struct injected_fault injected_fault;

typedef struct {
    harness *bench;
    /* What is to start at `due_cycle`, or with `started` to end then; or NULL. */
    const injected_fault *planned;
    lcd_controller side;
    fault_kind kind;
    bool started;
    uint64_t due_cycle;
} traffic;

/* Resets the design. */
traffic traffic_start(harness *bench);
void traffic_reset(traffic *self);

/* Runs until something changes. False if `end_cycle` or a failure allows no run. */
bool traffic_advance(traffic *self, uint64_t end_cycle);
void traffic_run(traffic *self, uint64_t cycles);
/* Runs until the condition holds, and fails with the message if that takes over `ns`. */
#define traffic_await(self, condition, ns, ...)                                                    \
    do {                                                                                           \
        uint64_t awaited_until =                                                                   \
            harness_cycle((self)->bench) + harness_cycles_for((self)->bench, ns);                  \
        while (!(condition) && traffic_advance(self, awaited_until))                               \
            ;                                                                                      \
        harness_require((self)->bench, condition, "timeout: " __VA_ARGS__);                        \
    } while (0)

/* Each returns once the host has started it. */
void traffic_write(traffic *self, glass_write write);
void traffic_send_random(traffic *self);
/* Returns once the host is done and the design is idle, which holds the glasses against it. */
void traffic_settle(traffic *self);

/* `text` has a line for each row; trailing blanks and rows are optional. */
void traffic_require_glass(traffic *self, lcd_controller side, const char *text);

#endif
