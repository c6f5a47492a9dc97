#include "sim/designs/serial_display/command_log.h"

#include "sim/designs/serial_display/protocol.h"

static const char *const names[256] = {
    [0x42] = "backlight on",  [0x43] = "wrap on",       [0x44] = "wrap off",
    [0x46] = "backlight off", [0x47] = "go to",         [0x48] = "home",
    [0x4a] = "underline on",  [0x4b] = "underline off", [0x4c] = "left",
    [0x4d] = "right",         [0x4e] = "glyph",         [0x51] = "scroll on",
    [0x52] = "scroll off",    [0x53] = "block on",      [0x54] = "block off",
    [0x58] = "clear",         [0x98] = "brightness",    [0x99] = "brightness",
    [0xe0] = "segment text",  [0xe1] = "icon on",       [0xe2] = "icon off"};

static size_t latest(const command_log *log)
{
    return (log->count + LOGGED_COMMANDS - 1) % LOGGED_COMMANDS;
}

void command_log_take(command_log *log, int64_t time_ns, uint8_t byte, bool framed, bool continues)
{
    logged_command *command = &log->commands[latest(log)];
    bool is_text = !continues && !(framed && byte == ESCAPE);
    bool joins_text = is_text && command->is_text && command->count < LOGGED_BYTES;
    if (!continues && !joins_text) {
        command = &log->commands[log->count++ % LOGGED_COMMANDS];
        *command = (logged_command){.time_ns = time_ns, .is_text = is_text};
    }
    if (command->count < LOGGED_BYTES)
        command->bytes[command->count] = byte;
    command->count++;
    command->spoiled |= !framed;
}

static const char *name_of(const logged_command *command)
{
    uint8_t code = command->bytes[1];
    if (command->is_text)
        return "text";
    return raw_is_operation(code) ? "raw operation" : names[code] ? names[code] : "no effect";
}

void command_log_name(const command_log *log, int64_t time_ns, char text[ORIGIN_SIZE])
{
    const logged_command *command = &log->commands[latest(log)];
    char time[LCD_MESSAGE_SIZE];
    snprintf(text, ORIGIN_SIZE, "%s %02x (%s) at %.20s", command->is_text ? "the byte" : "FE",
             command->bytes[command->is_text ? command->count - 1 : 1], name_of(command),
             lcd_time_message(command->is_text ? time_ns : command->time_ns, time));
}

void command_log_print(const command_log *log, FILE *out)
{
    fputs(log->count ? "the host's last commands:\n" : "no command from the host since the reset\n",
          out);
    for (size_t i = log->count > LOGGED_COMMANDS ? log->count - LOGGED_COMMANDS : 0; i < log->count;
         i++) {
        const logged_command *command = &log->commands[i % LOGGED_COMMANDS];
        char time[LCD_MESSAGE_SIZE];
        fprintf(out, "  %15s  %s:", lcd_time_message(command->time_ns, time), name_of(command));
        for (size_t byte = 0; byte < command->count && byte < LOGGED_BYTES; byte++)
            fprintf(out, " %02x", command->bytes[byte]);
        fprintf(out, "%s%s\n", command->count > LOGGED_BYTES ? " ..." : "",
                command->spoiled ? ", with a framing error" : "");
    }
}
