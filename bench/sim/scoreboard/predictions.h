/* A master's reference: each transaction of a vector, with the state that it must leave. The host
 * runs ahead of the pins, so they wait in a queue. */
#ifndef BENCH_PREDICTIONS_H
#define BENCH_PREDICTIONS_H

#include "lib/vector/reference.h"
#include "sim/common/verdict.h"
#include "sim/scoreboard/rules.h"

enum {
    PREDICTION_QUEUE_SIZE = 8
};

typedef union {
    lcd_st7066u st7066u;
    lcd_pcf8576 pcf8576;
} chip_state;

typedef struct {
    lcd_txn txn;
    lcd_rule rule;
    unsigned long line;
    chip_state after;
} prediction;

typedef struct {
    verdict *judged;
    /* The model's chip: one of these is NULL. */
    const lcd_st7066u *st7066u;
    const lcd_pcf8576 *pcf8576;
    /* Sees each transaction first; true if that one needs no prediction. */
    bool (*passes_over)(void *user, const lcd_txn *txn);
    void *user;
    bool paused; /* no transaction is predicted */

    unsigned long line; /* of the statement in hand */
    uint64_t count, matched;
    bool collects_coverage;
    lcd_coverage coverage;

    /* The rest is the queue's own. */
    prediction queue[PREDICTION_QUEUE_SIZE];
    lcd_rule reported_rule;
    chip_state before;
} predictions;

void predictions_at_line(predictions *self, unsigned long line);
/* `reference` has just taken the transaction. */
void predictions_add(predictions *self, lcd_txn txn, lcd_rule rule,
                     const vector_reference *reference);
/* Fails unless the first `count` predictions have all come true. */
void predictions_require(predictions *self, uint64_t count);
/* Fails unless the panel's RAM and registers are the reference's. */
void predictions_compare(predictions *self, const vector_reference *reference);

/* True if the finding is one that the next transaction's prediction must name. */
bool predictions_take_finding(predictions *self, lcd_rule rule);
void predictions_take_txn(predictions *self, const lcd_txn *txn);

#endif
