#include "sim/scoreboard/init_checker.h"

static void add_step(init_checker *check, unsigned value, uint8_t mask, int32_t wait_ns)
{
    check->steps[check->count].value = (uint8_t)value;
    check->steps[check->count].mask = mask;
    check->steps[check->count++].wait_ns = wait_ns;
}

void init_checker_start(init_checker *check, const design_settings *settings,
                        const design_bounds *bounds, int64_t now_ns)
{
    *check = (init_checker){.last_ns = now_ns};
    add_step(check, 0x30, 0xf0, (int32_t)bounds->power_on_ns);
    add_step(check, 0x30, 0xf0, (int32_t)bounds->wake_up_ns[0]);
    add_step(check, 0x30, 0xf0, (int32_t)bounds->wake_up_ns[1]);
    if (settings->bus_width == 4)
        add_step(check, 0x20, 0xf0, 0);
    check->wake_up_count = check->count;
    add_step(check,
             0x20 | (settings->bus_width == 8 ? 0x10 : 0) | (settings->two_line ? 0x08 : 0) |
                 (settings->font_5x11 ? 0x04 : 0),
             0xfc, 0);
    add_step(check, 0x08, 0xff, 0);
    add_step(check, 0x01, 0xff, 0);
    add_step(check, 0x06, 0xff, 0);
    add_step(check, 0x0c, 0xff, 0);
}

bool init_checker_txn(init_checker *check, const lcd_txn *txn, bench_error *error)
{
    char text[LCD_MESSAGE_SIZE];
    if (txn->kind == LCD_TXN_STATUS)
        return check->done >= check->wake_up_count ||
               fail(error, "expected no poll before the wake-up is over");
    if (check->done == check->count)
        return fail(error, "expected no more, actual %s", lcd_txn_message(txn, text));
    int step = check->done++;
    int64_t waited = txn->time_ns - check->last_ns;
    check->last_ns = txn->time_ns;
    if (txn->kind != LCD_TXN_COMMAND ||
        (txn->value & check->steps[step].mask) != check->steps[step].value)
        return fail(error, "expected cmd %02x, actual %s", check->steps[step].value,
                    lcd_txn_message(txn, text));
    return waited >= check->steps[step].wait_ns ||
           fail(error, "expected a wait of %d ns or more before step %d, actual %d ns",
                check->steps[step].wait_ns, step + 1, (int)waited);
}

bool init_checker_end(const init_checker *check, bench_error *error)
{
    return check->done == check->count ||
           fail(error, "expected cmd %02x, actual no transaction", check->steps[check->done].value);
}
