/* CSV as sigrok and Saleae export it: a column for each channel, after a column of times if the
 * rows are not one sample each. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats.h"

/* Cuts the next field off `*rest`, which is NULL after the last. Drops blanks and quotes. */
static char *next_field(char **rest, char separator)
{
    char *field = *rest;
    while (*field == ' ')
        field++;
    char *end = field;
    for (bool quoted = false; *end && (quoted || *end != separator); end++)
        quoted ^= *end == '"';
    *rest = *end ? end + 1 : NULL;
    while (end > field && (end[-1] == ' ' || end[-1] == '\t' || end[-1] == '"'))
        end--;
    *end = '\0';
    return field + (*field == '"');
}

static bool starts_with(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

/* sigrok counts in the coarsest of s, ms, us, ns... that resolves a sample, and adds a period that
 * it has rounded down. So its time is really a multiple of the sample's number. */
static double sigrok_ns_per_unit(double rate_hz)
{
    double units_per_second = 1;
    while (units_per_second < rate_hz)
        units_per_second *= 1000;
    return 1e9 / rate_hz / floor(units_per_second / rate_hz);
}

/* 0 if the label is no time's. */
static double ns_per_unit(const char *label)
{
    static const struct {
        const char *word, *symbol;
        double ns;
    } units[] = {{"seconds", "s", 1e9},       {"milliseconds", "ms", 1e6},
                 {"microseconds", "us", 1e3}, {"microseconds", "µs", 1e3},
                 {"nanoseconds", "ns", 1},    {"picoseconds", "ps", 1e-3}};
    bool says_time = starts_with(label, "time");
    const char *symbol = says_time ? label + 4 + strspn(label + 4, " _[(") : "";
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        if (strcasecmp(label, units[i].word) == 0 ||
            (starts_with(symbol, units[i].symbol) && strchr("])", symbol[strlen(units[i].symbol)])))
            return units[i].ns;
    }
    return says_time && *symbol == '\0' ? 1e9 : 0;
}

static bool add_channels(capture *self, char *names, char separator, bench_error *error)
{
    for (; names; self->format.csv.columns++) {
        char *name = next_field(&names, separator);
        if (strlen(name) >= CAPTURE_PATH_LIMIT)
            return fail_at(&self->lines, error, "a name is longer than the limit of %d bytes",
                           CAPTURE_PATH_LIMIT - 1);
        if (!capture_add_channel(
                self, (capture_channel){name, name, self->format.csv.columns, 1, 0, 0}, error))
            return false;
    }
    return true;
}

static bool read_time(capture *self, char *field, uint64_t row, bench_error *error)
{
    double ns = (double)row * self->format.csv.ns_per_unit;
    if (field) {
        char *comma = strchr(field, ',');
        char *end = NULL;
        if (comma)
            *comma = '.';
        ns = strtod(field, &end) * self->format.csv.ns_per_unit;
        if (*end || end == field)
            return fail_at(&self->lines, error, "'%.40s' is no time; export it as a number", field);
    }
    if (!(fabs(ns) <= (double)CAPTURE_TIME_LIMIT_NS))
        return fail_at(&self->lines, error, "the time is past the limit of 10^18 ns");
    int64_t time_ns = llround(ns);
    if (row > 0 && time_ns < self->levels.time_ns)
        return fail_at(&self->lines, error, "time goes backwards");
    self->levels.time_ns = time_ns;
    return true;
}

static bool read_row(capture *self, uint64_t row, bench_error *error)
{
    char separator = self->format.csv.separator;
    char *rest = self->cursor;
    if (!read_time(self, self->format.csv.has_time ? next_field(&rest, separator) : NULL, row,
                   error))
        return false;
    for (size_t column = 0; column < self->format.csv.columns; column++) {
        if (!rest)
            return fail_at(&self->lines, error, "expected %zu channels, found %zu",
                           self->format.csv.columns, column);
        const char *field = next_field(&rest, separator);
        for (const capture_tap *tap = self->taps; tap < self->taps + self->tap_count; tap++) {
            if (tap->key == column && (!capture_set_level(self, tap->pin, field[0]) || field[1]))
                return fail_at(&self->lines, error, "'%.40s' is no logic level", field);
        }
    }
    capture_send(self);
    return true;
}

/* Blank, a comment, or a spreadsheet's empty row. */
static bool has_no_data(const char *line)
{
    return *line == ';' || *line == '#' || line[strspn(line, " \t,")] == '\0';
}

static bool read_body(capture *self, bench_error *error)
{
    uint64_t row = 0;
    read_result result = self->format.csv.has_first_row ? READ_ONE : capture_next_line(self, error);
    for (; result == READ_ONE; result = capture_next_line(self, error)) {
        self->cursor = self->lines.text;
        if (!has_no_data(self->cursor) && !read_row(self, row++, error))
            return capture_is_cut_off(self);
    }
    return result == READ_END;
}

/* sigrok's comments give the rate, and the names where the labels do not. */
static bool take_comment(capture *self, char *line, bench_error *error)
{
    char *colon = strchr(line, ':');
    line += strspn(line, ";# ");
    if (colon && starts_with(line, "Samplerate") &&
        !parse_rate(colon + 1, &self->format.csv.rate_hz))
        self->format.csv.rate_hz = 0;
    if (!colon || !starts_with(line, "Channels (") || self->format.csv.columns > 0)
        return true;
    /* A spreadsheet pads the line with empty fields. */
    size_t length = strlen(colon);
    while (length > 1 && strchr(",\"", colon[length - 1]))
        colon[--length] = '\0';
    return add_channels(self, colon + 1, ',', error);
}

static bool take_labels(capture *self, char *line, bench_error *error)
{
    char separator = self->format.csv.separator;
    size_t fields = 1;
    for (const char *next = line; (next = strchr(next, separator)); next++)
        fields++;
    bool named = self->format.csv.columns > 0;
    if (named && *line >= '0' && *line <= '9') {
        self->format.csv.has_first_row = true;
        self->format.csv.has_time = fields > self->format.csv.columns;
        return true;
    }
    char first[CAPTURE_PATH_LIMIT];
    char *rest = first;
    snprintf(first, sizeof first, "%s", line);
    const char *label = next_field(&rest, separator);
    self->format.csv.ns_per_unit = ns_per_unit(label);
    self->format.csv.has_time =
        self->format.csv.ns_per_unit > 0 || strcasecmp(label, "samples") == 0;
    if (named)
        return true;
    if (fields < 2)
        return fail_at(&self->lines, error,
                       "this is no VCD, sigrok session or CSV: it starts '%.40s'", line);
    if (self->format.csv.has_time)
        next_field(&line, separator);
    return add_channels(self, line, separator, error);
}

bool csv_read_header(capture *self, bench_error *error)
{
    char *line = self->cursor;
    while (has_no_data(line + (*line == '"'))) {
        if (!take_comment(self, line + (*line == '"'), error))
            return false;
        read_result result = capture_next_line(self, error);
        if (result != READ_ONE)
            return result == READ_END &&
                   fail_at(&self->lines, error, "there are comments but no samples");
        line = self->lines.text;
    }
    const char *separator = strchr(line, '\t') ? "\t" : strchr(line, ';') ? ";" : ",";
    self->format.csv.separator = *separator;
    if (!take_labels(self, line, error))
        return false;

    bool from_sigrok = self->format.csv.rate_hz > 0;
    double rate_hz = from_sigrok ? self->format.csv.rate_hz : self->given_rate_hz;
    if (from_sigrok && self->format.csv.has_time)
        self->format.csv.ns_per_unit = sigrok_ns_per_unit(rate_hz);
    else if (self->format.csv.ns_per_unit == 0 && rate_hz > 0)
        self->format.csv.ns_per_unit = 1e9 / rate_hz;
    else if (self->format.csv.ns_per_unit == 0)
        return fail_at(&self->lines, error,
                       "the first column is no time, such as 'Time [s]', and there is no sample "
                       "rate; give --sample-rate");
    self->resolution_ns = from_sigrok ? period_ns_of(rate_hz) : RESOLUTION_UNKNOWN;
    self->read_body = read_body;
    return true;
}
