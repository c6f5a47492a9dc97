#include "sim/suite/junit.h"

#include <stdlib.h>
#include <string.h>

#include "lib/util/escape.h"
#include "lib/util/output.h"
#include "lib/vector/setup.h"
#include "sim/suite/print.h"

static void print_cause(FILE *out, const suite_request *request, const suite_run *run)
{
    const char *element = run->verdict == RUN_FAILED ? "failure" : "skipped";
    char *message = text_format("%.*s", (int)strcspn(run->output, "\n"), run->output);
    fprintf(out, "    <%s message=\"", element);
    print_for_xml(out, message);
    fputs("\">", out);
    print_for_xml(out, run->output);
    free(message);

    if (run->program) {
        text_stream text;
        print_repeat_command(text_stream_open(&text), request, run);
        char *command = text_stream_close(&text);
        print_for_xml(out, command);
        free(command);
    }
    fprintf(out, "</%s>\n", element);
}

/* A build counts only if it has failed. */
static bool is_case(const suite_run *run)
{
    return run->kind != RUN_BUILD || run->verdict == RUN_FAILED;
}

static void print_case(FILE *out, const suite_request *request, const suite_run *run)
{
    char setup[SETUP_TEXT_SIZE];
    fputs("  <testcase classname=\"", out);
    print_for_xml(out, run->subject);
    fputs("\" name=\"", out);
    print_for_xml(out, run->program ? run->program->name : run->subject);
    if (*setup_text(&run->setup, setup))
        fprintf(out, " %s", setup);
    fprintf(out, "\" time=\"%.3f\">\n", run->seconds);
    if (run->verdict != RUN_PASSED)
        print_cause(out, request, run);
    fputs("  </testcase>\n", out);
}

bool junit_write(const suite_plan *plan, const char *path, bench_error *error)
{
    size_t counts[RUN_SKIPPED + 1] = {0};
    double seconds = 0;
    for (size_t i = 0; i < plan->count; i++) {
        if (!is_case(plan->runs[i]))
            continue;
        counts[plan->runs[i]->verdict]++;
        seconds += plan->runs[i]->seconds;
    }
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    fprintf(output.file,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "<testsuite name=\"make sim\" tests=\"%zu\" failures=\"%zu\" errors=\"0\" "
            "skipped=\"%zu\" time=\"%.3f\">\n",
            counts[RUN_PASSED] + counts[RUN_FAILED] + counts[RUN_SKIPPED], counts[RUN_FAILED],
            counts[RUN_SKIPPED], seconds);
    for (size_t i = 0; i < plan->count; i++) {
        if (is_case(plan->runs[i]))
            print_case(output.file, plan->request, plan->runs[i]);
    }
    fputs("</testsuite>\n</testsuites>\n", output.file);
    return output_commit(&output, error);
}
