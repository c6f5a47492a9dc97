#include "sim/scoreboard/fault_contract.h"

#include "sim/scoreboard/rules.h"

enum {
    /* A held line is flagged within the timeout and this many bytes. */
    NOTICE_BYTES = 3,
    /* Of the transfer that clears a PCF8576: the address and five commands, then each chip. */
    CLEAR_COMMAND_BYTES = 6,
    CHIP_BYTES = 20
};

/* A reset may cut any pulse short, but never lets two drivers meet. */
#define CUT_PULSE_RULES (ALL_RULES & ~RULE_BIT(LCD_RULE_BUS_CONTENTION))
/* The first wake-up nibble may complete any byte that was cut off. */
#define WAKE_UP_RULES (CONTENT_RULES | RULE_BIT(LCD_RULE_HALF_BYTE))
/* A transfer that was broken off leaves these for the next START to find. */
#define BROKEN_TRANSFER_RULES                                                                      \
    (RULE_BIT(LCD_RULE_CUT_SHORT) | RULE_BIT(LCD_RULE_MISSING_STOP) |                              \
     RULE_BIT(LCD_RULE_EMPTY_TRANSFER) | RULE_BIT(LCD_RULE_MODULE_TIMING))
/* A design that cannot know the expander's pins may change them as it lowers E. */
#define HOLD_RULES (RULE_BIT(LCD_RULE_ADDRESS_HOLD) | RULE_BIT(LCD_RULE_DATA_HOLD))
#define BACKPACK_RESTART_RULES (WAKE_UP_RULES | BROKEN_TRANSFER_RULES)

#define THEN_INITIALISES .recovery = RECOVERS_BY_INITIALISATION, .recovers_unasked = true
#define BREAKS_TRANSFER .aftermath = BROKEN_TRANSFER_RULES, .recovery = RECOVERS_BY_ADDRESS

/* A kind that is not listed for a bus allows nothing there. */
static const fault_terms terms[FAULT_BUSES][INJECT_KINDS] =
    {
        [ON_PARALLEL_BUS] =
            {
                [INJECT_FIRST_RESET] = {.during = CUT_PULSE_RULES, THEN_INITIALISES},
                [INJECT_RESET] = {.during = CUT_PULSE_RULES,
                                  .aftermath = WAKE_UP_RULES,
                                  THEN_INITIALISES},
                [INJECT_ANY_BYTES] = {.during = CONTENT_RULES},
                [INJECT_UNPLUG] = {.harms = true},
                [INJECT_NOISE] = {.harms = true},
                [INJECT_STRAY_STROBE] = {.harms = true},
                [INJECT_LONG_BUSY] = {.harms = true},
            },
        [ON_BACKPACK_BUS] =
            {
                [INJECT_FIRST_RESET] = {.during = CUT_PULSE_RULES, THEN_INITIALISES},
                [INJECT_RESET] = {.during = CUT_PULSE_RULES,
                                  .aftermath = BACKPACK_RESTART_RULES,
                                  THEN_INITIALISES},
                [INJECT_RELOAD] = {.aftermath = HOLD_RULES, THEN_INITIALISES},
                [INJECT_ANY_BYTES] = {.during = CONTENT_RULES},
                /* One that fits between two probes goes unseen, so no initialisation is due. */
                [INJECT_UNPLUG] = {.harms = true,
                                   .aftermath = BACKPACK_RESTART_RULES | HOLD_RULES,
                                   .recovery = RECOVERS_BY_INITIALISATION},
                [INJECT_NOISE] = {.harms = true},
                [INJECT_STRAY_STROBE] = {.harms = true},
                [INJECT_LONG_BUSY] = {.harms = true},
                /* A refused address passes for a loss of power, even if E was left high before. */
                [INJECT_NACK] = {.aftermath = BACKPACK_RESTART_RULES,
                                 .if_compound = HOLD_RULES,
                                 THEN_INITIALISES},
                [INJECT_STRETCH] = {.aftermath = RULE_BIT(LCD_RULE_HALF_BYTE),
                                    .recovery = RECOVERS_BY_STOP},
                [INJECT_ENDLESS_STRETCH] = {.aftermath = BACKPACK_RESTART_RULES,
                                            .if_compound = HOLD_RULES,
                                            THEN_INITIALISES,
                                            .failure = FAILS_AT_TIMEOUT},
                [INJECT_SDA_LOW] = {BREAKS_TRANSFER},
                [INJECT_SDA_JAM] = {.harms = true,
                                    .aftermath = BACKPACK_RESTART_RULES | HOLD_RULES,
                                    THEN_INITIALISES,
                                    .failure = FAILS_ANY_TIME},
                [INJECT_STUCK_SCL] = {.harms = true,
                                      .aftermath = BACKPACK_RESTART_RULES | HOLD_RULES,
                                      THEN_INITIALISES,
                                      .failure = FAILS_ANY_TIME},
                [INJECT_STUCK_SDA] = {.harms = true,
                                      .aftermath = BACKPACK_RESTART_RULES | HOLD_RULES,
                                      THEN_INITIALISES,
                                      .failure = FAILS_ANY_TIME},
            },
        [ON_SEGMENT_BUS] =
            {
                [INJECT_FIRST_RESET] = {.during = CUT_PULSE_RULES},
                [INJECT_RESET] = {.during = CUT_PULSE_RULES,
                                  BREAKS_TRANSFER,
                                  .recovers_unasked = true},
                [INJECT_ANY_BYTES] = {.during = CONTENT_RULES},
                [INJECT_UNPLUG] = {.harms = true},
                [INJECT_NOISE] = {.harms = true},
                [INJECT_ENDLESS_STRETCH] = {BREAKS_TRANSFER, .failure = FAILS_AT_TIMEOUT},
                [INJECT_SDA_LOW] = {BREAKS_TRANSFER},
                [INJECT_SDA_JAM] = {BREAKS_TRANSFER, .failure = FAILS_ANY_TIME},
                [INJECT_STUCK_SCL] = {.harms = true, BREAKS_TRANSFER, .failure = FAILS_ANY_TIME},
                [INJECT_STUCK_SDA] = {.harms = true, BREAKS_TRANSFER, .failure = FAILS_ANY_TIME},
            },
};

static const struct {
    const char *name, *lines;
} descriptions[INJECT_KINDS] = {
    [INJECT_FIRST_RESET] = {"first reset", "the design's reset"},
    [INJECT_RESET] = {"reset", "the design's reset"},
    [INJECT_RELOAD] = {"reload", "every pin of the FPGA"},
    [INJECT_ANY_BYTES] = {"arbitrary bytes", "the host's port"},
    [INJECT_UNPLUG] = {"unplug", "every pin of the panel"},
    [INJECT_NOISE] = {"noise", "the panel's RAM and modes"},
    [INJECT_STRAY_STROBE] = {"stray strobe", "E"},
    [INJECT_SLOW_INSTRUCTION] = {"slow instruction", "BF"},
    [INJECT_LONG_BUSY] = {"long busy", "BF"},
    [INJECT_NACK] = {"NACK", "SDA"},
    [INJECT_SLOW_EDGES] = {"slow edges", "SCL and SDA"},
    [INJECT_STRETCH] = {"stretch", "SCL"},
    [INJECT_ENDLESS_STRETCH] = {"stretch past the timeout", "SCL"},
    [INJECT_SDA_LOW] = {"low line before a START", "SDA"},
    [INJECT_SDA_JAM] = {"jam", "SDA"},
    [INJECT_STUCK_SCL] = {"stuck line", "SCL"},
    [INJECT_STUCK_SDA] = {"stuck line", "SDA"},
};

const char *fault_name(fault_kind kind)
{
    return descriptions[kind].name;
}

const char *fault_lines(fault_kind kind)
{
    return descriptions[kind].lines;
}

const fault_terms *fault_terms_of(fault_bus bus, fault_kind kind)
{
    return &terms[bus][kind];
}

int64_t fault_recovery_ns(const design_bounds *bounds, fault_bus bus)
{
    return bus == ON_SEGMENT_BUS ? bounds->segment_start_ns : bounds->char_start_ns;
}

int64_t fault_flagged_ns(const design_settings *settings, const design_bounds *bounds,
                         fault_bus bus, fault_kind kind)
{
    if (bus == ON_BACKPACK_BUS && kind != INJECT_ENDLESS_STRETCH)
        return bounds->backpack_stuck_ns;
    /* A master that sends zeros cannot see that SDA is held, so it may get as far as its STOP. */
    bool holds_sda = kind == INJECT_SDA_JAM || kind == INJECT_STUCK_SDA;
    int64_t bytes = holds_sda ? CLEAR_COMMAND_BYTES + CHIP_BYTES * settings->chips : NOTICE_BYTES;
    return settings->i2c_timeout_ns +
           bytes * (bus == ON_BACKPACK_BUS ? bounds->backpack_byte_ns : bounds->i2c_byte_ns);
}

int64_t fault_repainted_ns(const design_settings *settings, const design_bounds *bounds)
{
    /* Until the first round, a panel that is out of step may answer each poll with busy. */
    int64_t timeouts_ns = settings->poll ? SCAN_ENTRIES * settings->char_timeout_ns : 0;
    return 2 * bounds->round_ns + bounds->char_start_ns + 2 * bounds->idle_ns[LCD_ST7066U] +
           timeouts_ns;
}
