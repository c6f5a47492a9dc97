/* The last few commands that the host has sent, so that a failure can name the one behind it. */
#ifndef BENCH_COMMAND_LOG_H
#define BENCH_COMMAND_LOG_H

#include <stdio.h>

#include "sim/scoreboard/expected_display.h"

enum {
    LOGGED_COMMANDS = 8,
    LOGGED_BYTES = 12
};

/* FE with its code and arguments, or a run of text. */
typedef struct {
    int64_t time_ns;
    bool is_text, spoiled;
    uint8_t bytes[LOGGED_BYTES];
    size_t count; /* may be more than were kept */
} logged_command;

typedef struct {
    logged_command commands[LOGGED_COMMANDS];
    size_t count;
} command_log;

/* `continues`: the byte belongs to the command before it. */
void command_log_take(command_log *log, int64_t time_ns, uint8_t byte, bool framed, bool continues);
/* The latest command, or the latest byte of text. */
void command_log_name(const command_log *log, int64_t time_ns, char text[ORIGIN_SIZE]);
void command_log_print(const command_log *log, FILE *out);

#endif
