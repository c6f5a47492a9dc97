/* A layer's reference, and the contract that holds it against the model: no value reaches a glass
 * that the host has not asked for, idle comes within its bound, and for as long as the design is
 * idle the glass is what the host has asked for. A glass that a fault has harmed is not judged
 * until a reset, a frame or a whole repaint has had to mend it. */
#ifndef BENCH_IDLE_CONTRACT_H
#define BENCH_IDLE_CONTRACT_H

#include "sim/scoreboard/write_checker.h"

typedef struct scoreboard scoreboard;

typedef struct {
    bool idle;       /* the design has said so, and has taken no write since */
    int64_t idle_ns; /* since when */

    /* The rest is the contract's own. */
    bool changed; /* the panel has had a transaction since it was last compared */
    bool was_harmed;
    int64_t written_ns, idle_by_ns;
} panel_contract;

typedef struct {
    expected_display expected;
    panel_contract sides[2]; /* by controller */
    write_checker chars;
    /* For a design that does not tell whether it is idle: how long a write takes to reach its
     * buffer. Idle is then inferred from the pins. */
    int64_t input_delay_ns;
    bool suspended; /* the host has taken over the masters */

    /* The rest is the contract's own. */
    int64_t lines_wrong_ns, cursor_wrong_ns, matched_ns; /* since when; or LCD_NEVER */
    /* The host's last repaint must be done by `frames_until_ns`, and none goes on after that. */
    bool repaint_owed;
    int64_t repaint_asked_ns, frames_until_ns;
    uint64_t frames_judged;
    bool lost; /* the backpack has failed, or may have, and the panel is not initialised again */
} idle_contract;

/* The host's write may take effect from now on. Saying so again, later, does no harm. */
void idle_contract_write(scoreboard *score, glass_write write);
/* The host asks for a segment frame. */
void idle_contract_repaint(scoreboard *score);
/* `name` says this of the panel, and has taken in every write so far. */
void idle_contract_claim(scoreboard *score, lcd_controller side, const char *name, bool idle);

/* For the scoreboard. */
void idle_contract_reset(scoreboard *score);
void idle_contract_fault_ends(scoreboard *score, lcd_controller side);
void idle_contract_take_txn(scoreboard *score, lcd_controller side, const lcd_txn *txn);
void idle_contract_follow(scoreboard *score);

#endif
