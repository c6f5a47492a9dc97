#include "sim/designs/serial_display/terminal.h"

void terminal_start(terminal *self, scoreboard *score)
{
    *self = (terminal){.score = score,
                       .columns = (int)score->settings->columns,
                       .rows = (int)score->settings->rows,
                       .wraps = true,
                       .scrolls = true};
}

static int clamp(int value, int count)
{
    return value < 0 ? 0 : value < count ? value : count - 1;
}

void terminal_go_to(terminal *self, int row, int column)
{
    self->row = clamp(row, self->rows);
    self->column = clamp(column, self->columns);
    self->row_full = self->scroll_owed = false;
}

static void go_to_cell(terminal *self, int cell)
{
    terminal_go_to(self, cell / self->columns % self->rows, cell % self->columns);
}

static int cursor_cell(const terminal *self)
{
    return self->row * self->columns + self->column;
}

static glass_write cell_write(const terminal *self, int cell, uint8_t code)
{
    return (glass_write){WRITE_CELL, (uint8_t)(cell / self->columns),
                         (uint8_t)(cell % self->columns), code};
}

static void put(const terminal *self, int cell, uint8_t code)
{
    idle_contract_write(self->score, cell_write(self, cell, code));
}

/* Moves the rows up by `rows`, and blanks the rest. */
static void move_up(const terminal *self, int rows)
{
    const expected_display *display = &self->score->contract.expected;
    int cells = self->rows * self->columns;
    for (int cell = 0, below = rows * self->columns; cell < cells; cell++, below++)
        put(self, cell, below < cells ? expected_value(display, cell_write(self, below, 0)) : ' ');
}

static void scroll_if_owed(terminal *self)
{
    if (self->scroll_owed)
        move_up(self, 1);
    self->scroll_owed = false;
}

static void new_line(terminal *self)
{
    int row = self->row + 1;
    scroll_if_owed(self);
    terminal_go_to(self, self->scrolls ? row : row % self->rows, 0);
    self->scroll_owed = self->scrolls && row == self->rows;
}

static void print(terminal *self, uint8_t code)
{
    if (self->row_full && !self->wraps)
        return;
    if (self->row_full)
        new_line(self);
    scroll_if_owed(self);
    put(self, cursor_cell(self), code);
    self->row_full = self->column == self->columns - 1;
    self->column += !self->row_full;
}

bool terminal_move_left(terminal *self)
{
    int cell = cursor_cell(self) - 1 + self->row_full + (self->scroll_owed ? self->columns : 0);
    if (cell >= 0)
        go_to_cell(self, cell);
    return cell >= 0;
}

void terminal_move_right(terminal *self)
{
    go_to_cell(self, cursor_cell(self) + 1);
}

void terminal_clear(terminal *self)
{
    move_up(self, self->rows);
    terminal_go_to(self, 0, 0);
}

void terminal_take_text(terminal *self, uint8_t byte)
{
    if (byte < '\b' || byte >= ' ') {
        print(self, byte);
    } else if (byte == '\n') {
        new_line(self);
    } else if (byte == '\f') {
        terminal_clear(self);
    } else if (byte == '\r') {
        self->column = 0;
        self->row_full = false;
    } else if (byte == '\b' && terminal_move_left(self)) {
        put(self, cursor_cell(self), ' ');
    }
}

void terminal_show_cursor(const terminal *self)
{
    idle_contract_write(self->score, (glass_write){WRITE_CURSOR, (uint8_t)self->row,
                                                   (uint8_t)self->column, (uint8_t)self->style});
}
