#include "sim/suite/print.h"

#include <stdlib.h>
#include <string.h>

#include "lib/util/escape.h"
#include "lib/vector/setup.h"

/* Returns its length. */
static size_t print_first_line(FILE *out, const char *text)
{
    size_t length = strcspn(text, "\n");
    char *line = text_format("%.*s", (int)length, text);
    print_for_terminal(out, line);
    free(line);
    return length;
}

void print_lines(FILE *out, const char *text)
{
    while (*text) {
        fputs("    ", out);
        text += print_first_line(out, text);
        text += *text == '\n';
        fputc('\n', out);
    }
}

static void print_name(FILE *out, const suite_run *run)
{
    if (run->kind == RUN_BUILD) {
        fprintf(out, "the build of %s", run->program->name);
        return;
    }
    print_for_terminal(out, run->subject);
    if (run->kind == RUN_VECTOR && run->program)
        fprintf(out, " on %s", run->program->name);
}

void print_failure_line(FILE *out, const suite_run *run)
{
    /* A vector's cause mostly starts with its path and line, and the path is said already. */
    size_t length = strlen(run->subject);
    bool has_path = strncmp(run->output, run->subject, length) == 0 && run->output[length] == ':';
    const char *cause = has_path ? run->output + length + 1 : run->output;
    print_name(out, run);
    fputs(!has_path ? ": " : *cause == ' ' ? ":" : ", line ", out);
    print_first_line(out, cause);
}

void print_failure(FILE *out, const suite_request *request, const suite_run *run)
{
    char text[SETUP_TEXT_SIZE];
    print_name(out, run);
    fprintf(out, "%s%s\n", *setup_text(&run->setup, text) ? "  " : "", text);
    print_lines(out, run->output);
    if (!run->program)
        return;
    /* A trace keeps more variables, which gives the registers other random values. */
    fputs(run->kind == RUN_BUILD || request->waves ? "    repeat: "
                                                   : "    repeat, and add WAVES=1 for a trace: ",
          out);
    print_repeat_command(out, request, run);
    fputc('\n', out);
}

static void print_selection(FILE *out, const suite_request *request, const suite_run *run)
{
    char text[SETUP_TEXT_SIZE];
    vector_setup setup = run->setup;
    fputs(run->kind == RUN_SCENARIO ? " sim SCENARIO=" : " sim VECTORS=", out);
    print_for_shell(out, run->subject);
    /* Two rows may agree in all that the variables can say, so a row goes by its name. */
    if (run->kind == RUN_VECTOR && strcmp(run->program->name, run->program->row->name) == 0) {
        fprintf(out, " SETUP=%s", run->program->name);
        setup = (vector_setup){.osc_khz = setup.osc_khz, .has_seed = true, .seed = setup.seed};
    }
    fprintf(out, " %s", setup_text(&setup, text));
    if (run->kind == RUN_SCENARIO && request->full)
        fputs(" FULL=1", out);
    if (request->waves)
        fputs(" WAVES=1", out);
}

void print_repeat_command(FILE *out, const suite_request *request, const suite_run *run)
{
    fputs("make", out);
    if (run->kind == RUN_BUILD) {
        fputc(' ', out);
        print_for_shell(out, run->subject);
        fputs(" BUILD=", out);
        print_for_shell(out, request->build);
    } else {
        print_selection(out, request, run);
    }
    if (strcmp(request->flavour, "opt") != 0 && (run->kind == RUN_BUILD || !request->waves)) {
        fputs(" FLAVOUR=", out);
        print_for_shell(out, request->flavour);
    }
}
