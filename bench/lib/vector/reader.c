#include "lib/vector/reader.h"

#include <strings.h>

#include "lib/panel/glass_parser.h"
#include "lib/util/options.h"
#include "lib/vector/parse.h"
#include "lib/vector/setup.h"

/* Leaves `keyword` NULL at the end of the file. */
static bool find_keyword(vector_reader *reader, bench_error *error)
{
    while (!reader->keyword) {
        read_result result = lines_next(&reader->lines, error);
        if (result != READ_ONE)
            return result == READ_END;
        reader->rest = reader->lines.text;
        reader->keyword = parse_word(&reader->rest);
    }
    return true;
}

static bool keyword_is(const vector_reader *reader, const char *keyword)
{
    return reader->keyword && strcasecmp(reader->keyword, keyword) == 0;
}

static bool only_argument(vector_reader *reader, const char **word, bench_error *error)
{
    *word = parse_word(&reader->rest);
    return (*word && !parse_word(&reader->rest)) ||
           fail(error, "%s takes one word", reader->keyword);
}

static bool parse_header_line(vector_reader *reader, bench_error *error)
{
    const char *word = NULL;
    if (keyword_is(reader, "format")) {
        int64_t format = 0;
        return only_argument(reader, &word, error) &&
               parse_number("the format", word, 1, INT32_MAX, &format, error) &&
               (format <= VECTOR_FORMAT ||
                fail(error, "format %s needs a newer lcdbench; this one reads format %d", word,
                     VECTOR_FORMAT));
    }
    while ((word = parse_word(&reader->rest))) {
        if (!setup_parse(&reader->setup, word, error))
            return false;
    }
    return setup_can_work(&reader->setup, error);
}

static bool next_keyword(vector_reader *reader, bench_error *error)
{
    reader->keyword = NULL;
    return find_keyword(reader, error);
}

static bool read_glass_lines(vector_reader *reader, const char *name, bench_error *error)
{
    glass_parser parser = {.line = reader->lines.number};
    char label[LCD_NAME_SIZE];
    glass_label(name, label);
    bool usable = true;
    while (usable) {
        if (!next_keyword(reader, error))
            return false;
        if (!keyword_is(reader, "glass"))
            break;
        usable = glass_parse_line(&parser, reader->lines.number, reader->rest, error);
    }
    return (usable && glass_parse_end(&parser, label, &reader->panel, error)) ||
           fail(error, "%s:%lu: %s", reader->lines.name, parser.line, error->text);
}

/* `panel NAME`, `panel PATH`, or `panel glass NAME` and the `glass` lines after it. */
static bool read_panel(vector_reader *reader, bench_error *error)
{
    glass_word words[3];
    for (int i = 0; i < 3; i++) {
        if (!glass_word_take(&reader->rest, &words[i], error))
            return fail_at(&reader->lines, error, "%s", error->text);
    }
    if (words[1].text && !words[2].text && strcasecmp(words[0].text, "glass") == 0)
        return read_glass_lines(reader, words[1].text, error);
    if (!words[0].text || words[1].text)
        return fail_at(&reader->lines, error,
                       "panel takes one word; put a path that has blanks in double quotes");
    if (!parse_panel_beside(words[0].text, reader->lines.name, &reader->panel, error))
        return fail_at(&reader->lines, error, "%s", error->text);
    return next_keyword(reader, error);
}

static bool read_header(vector_reader *reader, bench_error *error)
{
    reader->setup = (vector_setup){0};
    reader->follows_bus = false;
    reader->in_text = false;
    reader->armed_fault_line = 0;
    if (!next_keyword(reader, error))
        return false;
    if (!keyword_is(reader, "panel")) {
        reader->lines.number += reader->lines.number == 0;
        return fail_at(&reader->lines, error, "a vector starts with `panel NAME`");
    }
    if (!read_panel(reader, error))
        return false;
    while (keyword_is(reader, "format") || keyword_is(reader, "bench")) {
        if (!parse_header_line(reader, error))
            return fail_at(&reader->lines, error, "%s", error->text);
        if (!next_keyword(reader, error))
            return false;
    }
    reader->wiring = reader->setup;
    return true;
}

static bool start(vector_reader *reader, bench_error *error)
{
    if (read_header(reader, error))
        return true;
    vector_close(reader);
    return false;
}

bool vector_open(vector_reader *reader, const char *path, bench_error *error)
{
    return lines_open(&reader->lines, path, error) && start(reader, error);
}

bool vector_attach(vector_reader *reader, FILE *file, const char *name, bench_error *error)
{
    lines_attach(&reader->lines, file, name);
    return start(reader, error);
}

void vector_close(vector_reader *reader)
{
    lines_close(&reader->lines);
}

bool fault_is_armed(const vector_statement *statement)
{
    if (statement->kind == FAULT_RESET)
        return statement->first != RESET_NOW;
    return statement->kind >= FAULT_BUSY && statement->kind <= FAULT_SDA_JAM;
}

/* An I2C fault on a character panel puts it behind a backpack, which is never read. */
static bool check_wiring(vector_reader *reader, const vector_statement *statement,
                         bench_error *error)
{
    vector_setup needed = {0};
    if (reader->panel.controller != LCD_ST7066U)
        return true;
    if (statement_is_i2c_fault(statement->kind))
        needed = (vector_setup){.bus_width = 4, .backpack = true};
    else if (statement->kind == STATEMENT_READ)
        needed.reads = READS_ON;
    else if (statement->kind == FAULT_BUSY)
        needed.wait = WAIT_POLL;
    else
        return true;
    bool was_backpack = reader->wiring.backpack;
    if (setup_merge(&reader->wiring, &needed) || !(needed.backpack || was_backpack))
        return true;
    return fail(error,
                needed.backpack
                    ? "%s needs BUS=backpack, but the vector polls, reads or has another BUS"
                    : "%s cannot go with BUS=backpack: its I2C master only writes",
                statement_name(statement->kind));
}

static bool check_order(vector_reader *reader, const vector_statement *statement,
                        bench_error *error)
{
    bool uses_bus = statement_uses_bus(statement->kind);
    if (reader->armed_fault_line && (!uses_bus || statement->count == 0))
        return fail(error, "the fault on line %lu needs a bus statement right after it",
                    reader->armed_fault_line);
    if (statement->kind >= EXPECT_NACK && !reader->follows_bus)
        return fail(error, "%s needs a bus statement before it", statement_name(statement->kind));
    reader->armed_fault_line = fault_is_armed(statement) ? reader->lines.number : 0;
    if (!statement_is_expectation(statement->kind))
        reader->follows_bus = uses_bus;
    return true;
}

static bool parse_body_line(vector_reader *reader, vector_statement *statement, bench_error *error)
{
    if (keyword_is(reader, "panel") || keyword_is(reader, "format") || keyword_is(reader, "bench"))
        return fail(error, "%s belongs at the start of the file, once", reader->keyword);
    if (keyword_is(reader, "glass"))
        return fail(error, "glass lines belong right after `panel glass NAME`");
    reader->in_text = keyword_is(reader, "text") && reader->panel.controller == LCD_PCF8576;
    if (reader->in_text)
        return segment_text_parse(&reader->text, reader->rest, &reader->panel, error) &&
               segment_text_next(&reader->text, &reader->panel, statement, reader->values) &&
               check_order(reader, statement, error);
    return parse_statement(reader->keyword, reader->rest, &reader->panel, statement, reader->values,
                           error) &&
           check_wiring(reader, statement, error) && check_order(reader, statement, error);
}

read_result vector_next(vector_reader *reader, vector_statement *statement, bench_error *error)
{
    if (reader->in_text &&
        segment_text_next(&reader->text, &reader->panel, statement, reader->values)) {
        statement->line = reader->lines.number;
        return READ_ONE;
    }
    reader->in_text = false;
    if (!find_keyword(reader, error))
        return READ_FAILED;
    if (!reader->keyword && !reader->armed_fault_line)
        return READ_END;
    if (!reader->keyword) {
        error_format(error, "%s:%lu: the fault needs a bus statement right after it",
                     reader->lines.name, reader->armed_fault_line);
        return READ_FAILED;
    }
    if (!parse_body_line(reader, statement, error)) {
        (void)fail_at(&reader->lines, error, "%s", error->text);
        return READ_FAILED;
    }
    statement->line = reader->lines.number;
    reader->keyword = NULL;
    return READ_ONE;
}

bool vector_survey(const char *path, vector_summary *summary, bench_error *error)
{
    vector_reader reader;
    if (!vector_open(&reader, path, error))
        return false;
    *summary = (vector_summary){.panel = reader.panel, .setup = reader.setup};
    vector_statement statement;
    read_result result = READ_ONE;
    while ((result = vector_next(&reader, &statement, error)) == READ_ONE) {
        summary->reads |= statement.kind == STATEMENT_READ;
        summary->bytes += statement_uses_bus(statement.kind) ? statement.count : 0;
        summary->restarts += statement.kind == FAULT_RESET || statement.kind == FAULT_REPLUG ||
                             statement.kind == FAULT_POWER_CYCLE ||
                             (reader.wiring.backpack && statement_is_i2c_fault(statement.kind));
        summary->wait_us += statement.kind == STATEMENT_WAIT ? (uint64_t)statement.first : 0;
        summary->has_faults |= statement_is_fault(statement.kind);
        summary->sweeps |= statement.kind == FAULT_RESET && statement.first == RESET_EVERY_CYCLE;
        if (summary->reads)
            summary->setup.reads = READS_ON;
        if (reader.panel.controller == LCD_ST7066U && statement.kind == FAULT_BUSY)
            summary->setup.wait = WAIT_POLL;
        summary->expects_error |= statement.kind == EXPECT_ERROR;
    }
    summary->setup.backpack = reader.wiring.backpack;
    summary->setup.bus_width = reader.wiring.bus_width;
    vector_close(&reader);
    return result == READ_END;
}
