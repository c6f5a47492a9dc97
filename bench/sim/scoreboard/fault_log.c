#include "sim/scoreboard/fault_log.h"

#include "sim/scoreboard/rules.h"

enum {
    PRINTED_FAULTS = 3
};

#define KIND_BIT(kind) (1U << (kind))
#define FOR_EACH_KIND(kind, set)                                                                   \
    for (fault_kind kind = 0; (set) >> (kind); (kind)++)                                           \
        if ((set)&KIND_BIT(kind))

static const fault_terms *terms_of(const fault_log *log, fault_kind kind)
{
    return fault_terms_of(log->bus, kind);
}

void fault_log_open(fault_log *log, fault_bus bus, const design_bounds *bounds, verdict *judged)
{
    *log = (fault_log){.judged = judged, .bounds = bounds, .bus = bus};
}

static bool is_compound(const fault_log *log)
{
    FOR_EACH_KIND (kind, log->unrecovered) {
        if (log->records[kind].aftermath)
            return true;
    }
    return false;
}

void fault_log_begin(fault_log *log, fault_kind kind)
{
    const fault_terms *terms = terms_of(log, kind);
    if (fault_log_lasts(log, kind))
        return;
    log->records[kind] =
        (fault_record){.from_ns = log->judged->now_ns,
                       .until_ns = LCD_NEVER,
                       .aftermath = terms->aftermath | (is_compound(log) ? terms->if_compound : 0)};
    log->recorded |= KIND_BIT(kind);
    log->lasting |= KIND_BIT(kind);
    if (terms->recovery != RECOVERS_AT_ONCE)
        log->unrecovered |= KIND_BIT(kind);
    if (terms->harms)
        log->unmended |= KIND_BIT(kind);
}

static void end_at(fault_log *log, fault_kind kind, int64_t until_ns)
{
    if (!fault_log_lasts(log, kind))
        return;
    log->lasting &= ~KIND_BIT(kind);
    log->records[kind].until_ns = until_ns;
    if (log->last_end_ns < until_ns)
        log->last_end_ns = until_ns;
}

void fault_log_end(fault_log *log, fault_kind kind)
{
    end_at(log, kind, log->judged->now_ns);
}

void fault_log_reset(fault_log *log, fault_kind kind, int64_t until_ns)
{
    fault_log_end(log, INJECT_ANY_BYTES);
    log->unmended &= log->lasting;
    fault_log_begin(log, kind);
    end_at(log, kind, until_ns);
}

void fault_log_start_over(fault_log *log)
{
    fault_log_end(log, INJECT_LONG_BUSY);
    log->unrecovered &= log->lasting;
    log->unmended &= log->lasting;
}

void fault_log_recover(fault_log *log, fault_recovery by, int64_t began_ns)
{
    FOR_EACH_KIND (kind, log->unrecovered) {
        if (terms_of(log, kind)->recovery == by && log->records[kind].until_ns <= began_ns)
            log->unrecovered &= ~KIND_BIT(kind);
    }
}

void fault_log_mend(fault_log *log, int64_t began_ns)
{
    FOR_EACH_KIND (kind, log->unmended) {
        if (log->records[kind].until_ns <= began_ns) {
            log->unmended &= ~KIND_BIT(kind);
            log->unrecovered &= ~KIND_BIT(kind);
        }
    }
}

bool fault_log_allows(const fault_log *log, const lcd_finding *finding)
{
    uint64_t allowed = log->unmended ? ALL_RULES : 0;
    FOR_EACH_KIND (kind, log->recorded) {
        if (finding->time_ns <= log->records[kind].until_ns)
            allowed |= terms_of(log, kind)->during;
        if (log->unrecovered & KIND_BIT(kind))
            allowed |= log->records[kind].aftermath;
    }
    return allowed & RULE_BIT(finding->rule);
}

bool fault_log_awaits(const fault_log *log, fault_recovery recovery)
{
    FOR_EACH_KIND (kind, log->unrecovered) {
        if (terms_of(log, kind)->recovery == recovery)
            return true;
    }
    return false;
}

fault_kind fault_log_failing_line(const fault_log *log, int64_t timeout_ns)
{
    FOR_EACH_KIND (kind, log->lasting) {
        fault_failure failure = terms_of(log, kind)->failure;
        bool timed_out = log->judged->now_ns - log->records[kind].from_ns >= timeout_ns;
        if (failure == FAILS_ANY_TIME || (failure == FAILS_AT_TIMEOUT && timed_out))
            return kind;
    }
    return INJECT_KINDS;
}

void fault_log_follow(const fault_log *log)
{
    /* A harmed panel may hold the design up, by staying busy. */
    if (!log->unrecovered || fault_log_is_active(log) ||
        (log->unmended && log->bus == ON_PARALLEL_BUS))
        return;
    int64_t allowed_ns = fault_recovery_ns(log->bounds, log->bus);
    if (log->judged->now_ns - log->last_end_ns <= allowed_ns)
        return;
    FOR_EACH_KIND (kind, log->unrecovered) {
        verdict_require(log->judged, !terms_of(log, kind)->recovers_unasked,
                        "timeout: expected the panel to be initialised within %lld ns of the %s",
                        (long long)allowed_ns, fault_name(kind));
    }
}

static int count_later(const fault_log *log, fault_kind kind)
{
    int count = 0;
    FOR_EACH_KIND (other, log->recorded) {
        int64_t after_ns = log->records[other].from_ns - log->records[kind].from_ns;
        count += after_ns > 0 || (after_ns == 0 && other > kind);
    }
    return count;
}

static void print_record(const fault_log *log, fault_kind kind, FILE *out)
{
    const fault_record *record = &log->records[kind];
    char from[LCD_MESSAGE_SIZE];
    char until[LCD_MESSAGE_SIZE];
    bool open = (log->unrecovered | log->unmended) & KIND_BIT(kind);
    fprintf(out, "  %15s  %s, on %s, until %s%s\n", lcd_time_message(record->from_ns, from),
            fault_name(kind), fault_lines(kind),
            record->until_ns == LCD_NEVER ? "now" : lcd_time_message(record->until_ns, until),
            open ? "; not put right yet" : "");
}

void fault_log_print(const fault_log *log, FILE *out)
{
    if (!(log->recorded & ~KIND_BIT(INJECT_FIRST_RESET)))
        return;
    fputs("last faults injected there:\n", out);
    for (int later = PRINTED_FAULTS - 1; later >= 0; later--) {
        FOR_EACH_KIND (kind, log->recorded) {
            if (count_later(log, kind) == later)
                print_record(log, kind, out);
        }
    }
}
