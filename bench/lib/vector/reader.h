/* Streams the statements of a vector file. */
#ifndef BENCH_VECTOR_READER_H
#define BENCH_VECTOR_READER_H

#include "lib/util/lines.h"
#include "lib/vector/segment_text.h"

typedef struct {
    lcd_panel panel;
    vector_setup setup;
    line_reader lines;

    /* The rest is the reader's own. */
    char *keyword, *rest; /* a line that has been read but not parsed */
    vector_setup wiring;  /* `setup`, and what the statements so far need */
    bool follows_bus;     /* nothing but expectations since a bus statement */
    unsigned long armed_fault_line;
    bool in_text; /* statements of a `text` line are still to come */
    segment_text text;
    uint16_t values[STATEMENT_VALUE_LIMIT];
} vector_reader;

/* Reads the header. After a failure there is nothing to close. */
bool vector_open(vector_reader *reader, const char *path, bench_error *error);
bool vector_attach(vector_reader *reader, FILE *file, const char *name, bench_error *error);
/* The statement's values last until the next call. */
read_result vector_next(vector_reader *reader, vector_statement *statement, bench_error *error);
void vector_close(vector_reader *reader);

/* Whether the fault waits for the next bus statement, rather than acting at once. */
bool fault_is_armed(const vector_statement *statement);

typedef struct {
    lcd_panel panel;
    vector_setup setup; /* with READS=1, WAIT=poll or BUS=backpack where its statements need it */
    bool reads;
    bool expects_error;                /* which on a character panel takes polling, or a backpack */
    uint64_t bytes, restarts, wait_us; /* for an estimate of its length */
    bool has_faults, sweeps;
} vector_summary;

/* Reads a whole file for its syntax, and for what it needs of a bench. */
bool vector_survey(const char *path, vector_summary *summary, bench_error *error);

#endif
