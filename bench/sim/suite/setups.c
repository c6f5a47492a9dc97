#include "sim/suite/setups.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util/lines.h"
#include "sim/suite/text.h"

static const char path[] = "bench/sim/setups.txt";

static bool parse_row(setup_row *row, const char *line, bench_error *error)
{
    char tier[SETTING_SIZE];
    char value[SETTING_SIZE];
    int words = 0;
    *row = (setup_row){0};
    if (sscanf(line, "%63[a-z0-9-] %63s %n", row->name, tier, &words) != 2 ||
        !settings_find(line + words, "design", value))
        return fail(error, "a row is a name of a-z, 0-9 and -, quick or full, and design=FOLDER");
    row->is_master = fnmatch("*_master", value, 0) == 0;
    row->quick = strcmp(tier, "quick") == 0;
    if (!row->quick && strcmp(tier, "full") != 0)
        return fail(error, "'%s' is neither quick nor full", tier);
    row->fixed = settings_find(line + words, "fixed", value);
    row->plays = settings_find(line + words, "plays", value);
    row->controller = strcmp(value, "pcf8576") == 0 ? LCD_PCF8576 : LCD_ST7066U;
    if (row->plays && row->controller == LCD_ST7066U && strcmp(value, "st7066u") != 0)
        return fail(error, "plays is st7066u or pcf8576, not '%s'", value);
    return settings_read(&row->settings, line + words, NULL, error);
}

static bool take_line(setup_table *table, const char *line, const char *pattern, bench_error *error)
{
    setup_row row;
    if (line[0] == '#' || line[strspn(line, " ")] == '\0')
        return true;
    if (!parse_row(&row, line, error))
        return false;
    if (pattern && fnmatch(pattern, row.name, 0) != 0)
        return true;
    table->rows = must_reallocate(table->rows, (table->count + 1) * sizeof row);
    table->rows[table->count++] = row;
    return true;
}

bool setups_read(setup_table *table, const char *pattern, bench_error *error)
{
    line_reader lines;
    bench_error cause;
    read_result result = READ_FAILED;
    *table = (setup_table){.narrowed = pattern};
    if (!lines_open(&lines, path, error))
        return false;
    while ((result = lines_next(&lines, error)) == READ_ONE &&
           take_line(table, lines.text, pattern, &cause))
        ;
    if (result == READ_ONE)
        error_format(error, "%s:%lu: %s", path, lines.number, cause.text);
    lines_close(&lines);
    return result == READ_END && (table->count > 0 || fail(error, "%s has no set-up '%.60s'", path,
                                                           pattern ? pattern : "*"));
}

void setups_free(setup_table *table)
{
    free(table->rows);
    *table = (setup_table){0};
}
