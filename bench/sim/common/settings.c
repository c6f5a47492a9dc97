#include "sim/common/settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util/options.h"

#define NUMBER(name, field, usual)                                                                 \
    {                                                                                              \
        name, offsetof(design_settings, field), usual                                              \
    }

enum {
    KEPT = -1 /* as a default: another name for the same number */
};

static const struct {
    const char *name;
    size_t offset;
    int64_t usual;
} numbers[] = {
    NUMBER("CLK_HZ", clk_hz, 12000000),
    NUMBER("BAUD", baud, 19200),
    NUMBER("LED_ACTIVE_LOW", led_active_low, 0),
    NUMBER("CHARACTERS", characters, 1),
    NUMBER("SEGMENTS", segments, 1),
    NUMBER("COLUMNS", columns, 16),
    NUMBER("ROWS", rows, 2),
    NUMBER("SPLIT", split, 0),
    NUMBER("REPAINT_MS", repaint_ms, 0),
    NUMBER("BUS_WIDTH", bus_width, 4),
    NUMBER("TWO_LINE", two_line, 1),
    NUMBER("FONT_5X11", font_5x11, 0),
    NUMBER("POLL", poll, 0),
    NUMBER("READS", reads, 0),
    NUMBER("OSC_KHZ", osc_khz, 190),
    NUMBER("T_EXEC_NS", t_exec_ns, 43000),
    NUMBER("T_CLEAR_NS", t_clear_ns, 1530000),
    NUMBER("T_FIRST_POLL_NS", t_first_poll_ns, 80000),
    NUMBER("T_CYCLE_NS", t_cycle_ns, 1200),
    NUMBER("T_PULSE_NS", t_pulse_ns, 480),
    NUMBER("T_READ_NS", t_read_ns, 400),
    NUMBER("T_SETUP_NS", t_setup_ns, 60),
    NUMBER("T_HOLD_NS", t_hold_ns, 20),
    NUMBER("T_TURN_NS", t_turn_ns, 40),
    NUMBER("T_POWER_ON_NS", char_power_on_ns, 40000000),
    NUMBER("T_TIMEOUT_NS", char_timeout_ns, 10000000),
    NUMBER("T_POWER_ON_NS", i2c_power_on_ns, 1000000),
    NUMBER("T_TIMEOUT_NS", i2c_timeout_ns, 25000000),
    NUMBER("CHIPS", chips, 1),
    NUMBER("ADDRESS", address, 0x38),
    NUMBER("ADDRESS", backpack_address, 0x27),
    NUMBER("BACKPACK_ADDRESS", backpack_address, KEPT),
    NUMBER("panel_khz", panel_khz, LCD_OSC_SLOWEST_KHZ),
};

bool settings_find(const char *words, const char *name, char value[SETTING_SIZE])
{
    size_t length = strlen(name);
    for (const char *word = words; word && *word; word += strspn(word, " ")) {
        size_t size = strcspn(word, " ");
        if (strncmp(word, name, length) == 0 && word[length] == '=') {
            snprintf(value, SETTING_SIZE, "%.*s", (int)(size - length - 1), word + length + 1);
            return true;
        }
        word += size;
    }
    return false;
}

/* In decimal, or as Verilog has it in hex. */
static bool read_number(const char *name, const char *value, int64_t *number, bench_error *error)
{
    const char *hex = strstr(value, "'h");
    if (hex)
        *number = strtol(hex + 2, NULL, 16);
    return hex || parse_number(name, value, 0, INT32_MAX, number, error);
}

bool settings_read(design_settings *settings, const char *words, const char *defaults,
                   bench_error *error)
{
    char value[SETTING_SIZE];
    *settings = (design_settings){.timing = LCD_I2C_MODULE};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        const char *name = numbers[i].name;
        int64_t *number = (int64_t *)((char *)settings + numbers[i].offset);
        if (numbers[i].usual != KEPT)
            *number = numbers[i].usual;
        if ((settings_find(words, name, value) || settings_find(defaults, name, value)) &&
            !read_number(name, value, number, error))
            return false;
    }
    settings_find(words, "panel", settings->panel);
    settings->through_pads = settings_find(words, "wrapper", value);
    settings->backpack = settings_find(words, "backpack", value);
    if (settings->backpack && !lcd_backpack_board_find(value, &settings->backpack_board))
        return fail(error, "there is no backpack '%s'", value);
    return !settings_find(words, "TIMING", value) ||
           parse_i2c_timing(value, &settings->timing, error);
}
