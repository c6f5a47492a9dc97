/* A master's host: offers it requests with random stalls, resets it and notices when it hangs.
 * What differs between the masters is in their adapters, whose state begins with a master_host. */
#ifndef BENCH_MASTER_HOST_H
#define BENCH_MASTER_HOST_H

#include "sim/hosts/adapter.h"

enum {
    /* A request is its byte, and above that the master's own bits. */
    REQUEST_BITS = 10
};

typedef struct {
    harness *bench;
    lcd_controller side;
    lcd_dpi_panel *panel;
    predictions *predicted;
    fault_log *faults;
    vector_reference *reference;
    struct {
        uint8_t *valid, *data, *upper_bits[REQUEST_BITS - 8];
        const uint8_t *ready, *idle, *error;
    } port;

    /* Set by the adapter. */
    int64_t byte_ns;     /* roughly what a request takes, which scales the stalls */
    int64_t patience_ns; /* a master that takes longer over a request has hung */
    int64_t settle_ns;   /* how long the pins may go on changing after a reset */

    uint64_t cut_cycle; /* a reset is due then: nothing is scored, and nothing runs past it */
} master_host;

typedef struct master_calls {
    /* False if the design is built for another panel. */
    bool (*suits)(const design_settings *settings, const lcd_panel *panel, bench_error *error);
    /* Whether the master still owes the host an answer. */
    bool (*is_owed)(const harness *bench);
    /* The master's request for one byte of a statement. */
    uint16_t (*request)(harness *bench, const vector_statement *statement,
                        const vector_access *access);
    /* Predicts one byte, and offers it. */
    void (*access)(harness *bench, const vector_statement *statement, const vector_access *access);
    /* After any statement that is not a reset, a wait or a change of power. */
    void (*statement)(harness *bench, const vector_statement *statement);
    /* The reset is over; `cold` if the panel has just been powered. Sees the master through its
     * initialisation. */
    void (*initialise)(harness *bench, bool cold);
    /* May be NULL. True if the master takes up a panel that is plugged in now without a reset. */
    bool (*takes_up_panel)(harness *bench);
} master_calls;

/* Binds the ports that all masters have. The adapter binds `idle` and `upper_bits`.
 * `passes_over` is as for predictions, and is given the harness. */
void master_open(master_host *host, harness *bench, lcd_controller side,
                 bool (*passes_over)(void *bench, const lcd_txn *txn));

void master_run(master_host *host, uint64_t cycles);
/* Returns once the master has taken it. */
void master_offer(master_host *host, uint16_t request);
/* Returns once the master is idle, owes nothing, and has sent all that was predicted. */
void master_drain(master_host *host, int64_t patience_ns);
/* Resets the master at once; `with_power` power-cycles the panel meanwhile. */
void master_reset(master_host *host, bool with_power);
/* For a scenario: powers up and sees the initialisation through, as before a vector. */
void master_start(master_host *host, vector_reference *reference);
void master_unplug(master_host *host);
/* The panel has been powered for `powered_ns`. The master must be about to start over, so from now
 * on no earlier fault counts. */
void master_replug(master_host *host, int64_t powered_ns);

#endif
