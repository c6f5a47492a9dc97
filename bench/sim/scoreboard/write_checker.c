#include "sim/scoreboard/write_checker.h"

#include <string.h>

enum {
    RETURN_HOME = 0x02
};

void write_checker_start(write_checker *self, const design_settings *settings,
                         const design_bounds *bounds, const expected_display *display,
                         verdict *judged)
{
    *self = (write_checker){.settings = settings,
                            .bounds = bounds,
                            .start_ns = judged->now_ns,
                            .expected = display,
                            .judged = judged,
                            .unsent = LCD_CGRAM_SIZE + (int)bounds->buffer_cells};
}

void write_checker_lose_track(write_checker *self)
{
    memset(self->sent, 0, sizeof self->sent);
    self->rounds = 0;
    self->resynced = false;
    self->lost_count = true;
}

void write_checker_take_write(write_checker *self, glass_write write)
{
    self->host_writes++;
    self->cursor_writes += write.kind == WRITE_CURSOR;
    self->cursor_shown |= self->expected->cursor_style.value != 0;
}

static void judge_byte(write_checker *self, uint8_t value)
{
    uint8_t entry = self->entry;
    const char *ram = entry < FIRST_CELL_ENTRY ? "CGRAM" : "DDRAM";
    int address = entry - (entry < FIRST_CELL_ENTRY ? FIRST_GLYPH_ENTRY : FIRST_CELL_ENTRY);
    const char *origin = self->expected->origin;
    verdict_require(self->judged, expected_was_asked(self->expected, entry, value),
                    "%s %02x: expected a value that the host has written there, actual %02x%s%s",
                    ram, address, value, *origin ? "; after " : "", origin);
    if (self->sent[entry].known && self->sent[entry].value == value) {
        verdict_require(self->judged, self->settings->repaint_ms && !self->sent[entry].repainted,
                        "%s %02x: expected only changes and repaints, actual %02x once more", ram,
                        address, value);
        self->sent[entry].repainted = true;
        verdict_require(self->judged,
                        self->repainted_bytes++ * self->bounds->repaint_pause_ns <=
                            self->judged->now_ns - self->start_ns,
                        "expected a pause of %lld ns before the repaint of each entry",
                        (long long)self->bounds->repaint_pause_ns);
    }
    if (!self->sent[entry].known && --self->unsent == 0)
        self->all_sent = true;
    self->sent[entry].known = true;
    self->sent[entry].value = value;
    self->bytes++;
}

static void judge_command(write_checker *self, uint8_t value)
{
    lcd_instruction instruction = lcd_st7066u_decode(value);
    bool updates = instruction == LCD_INSTR_DISPLAY_CONTROL || instruction >= LCD_INSTR_SET_CGRAM;
    verdict_require(self->judged,
                    updates || (self->settings->repaint_ms && instruction != LCD_INSTR_CLEAR),
                    "expected no cmd %02x from a frame buffer", value);
    verdict_require(self->judged,
                    instruction != LCD_INSTR_DISPLAY_CONTROL ||
                        expected_is_recent(&self->expected->cursor_style,
                                           value & (STYLE_BLOCK | STYLE_UNDERLINE)),
                    "expected a cursor style that the host has written, actual cmd %02x", value);
    /* An address that no byte follows is the cursor's. */
    verdict_require(self->judged, !self->stray_address || self->cursor_wanders,
                    "expected a cursor address that the host has written, actual cmd %02x",
                    self->entry);
    self->commands++;
}

/* A round begins with a resynchronisation, which ends in the function set, and Return Home. */
static void follow_rounds(write_checker *self, const lcd_st7066u *chip, uint8_t command)
{
    bench_error unused;
    if (lcd_st7066u_decode(command) == LCD_INSTR_FUNCTION_SET)
        self->resynced =
            expected_shows_lines(self->expected, chip, (int)self->settings->bus_width, &unused);
    if (command != RETURN_HOME || !self->resynced)
        return;
    self->resynced = false;
    self->rounds++;
    self->round_ns = self->judged->now_ns;
    for (int entry = 0; entry < ENTRIES; entry++)
        self->sent[entry].repainted = false;
}

void write_checker_take_txn(write_checker *self, const lcd_st7066u *chip, const lcd_txn *txn,
                            bool judges)
{
    bench_error error;
    if (judges && txn->kind == LCD_TXN_DATA)
        judge_byte(self, txn->value);
    else if (judges)
        judge_command(self, txn->value);
    if (judges && !expected_shows_modes(chip, &error))
        verdict_fail(self->judged, "%s", error.text);
    if (txn->kind == LCD_TXN_COMMAND && !txn->refused)
        follow_rounds(self, chip, txn->value);
    self->stray_address =
        judges && txn->kind == LCD_TXN_COMMAND && txn->value >= FIRST_GLYPH_ENTRY &&
        (chip->in_cgram || !expected_is_recent(&self->expected->cursor_address, chip->ac));
    self->entry = chip->ac | (chip->in_cgram ? FIRST_GLYPH_ENTRY : FIRST_CELL_ENTRY);
}

void write_checker_rests(write_checker *self, bool counts)
{
    /* A byte may need its address, and then the cursor's; a cursor's style may part two of those.
     * With no write from the host, the buffer has blanked the panel, which takes one address for
     * the glyphs and one for each line. */
    int allowed = self->host_writes
                      ? self->bytes * (1 + self->cursor_shown) + 3 * self->cursor_writes
                      : 2 + self->expected->panel->two_line;
    verdict_require(self->judged, !counts || self->lost_count || self->commands <= allowed,
                    "expected at most %d instructions for %d bytes, actual %d", allowed,
                    self->bytes, self->commands);
    self->commands = self->bytes = self->host_writes = self->cursor_writes = 0;
    self->cursor_shown = self->expected->cursor_style.value != 0;
    self->lost_count = false;
}
