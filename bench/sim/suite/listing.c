#include "sim/suite/listing.h"

#include <inttypes.h>
#include <string.h>

#include "lib/util/escape.h"
#include "sim/suite/print.h"
#include "sim/suite/vector_files.h"

/* The runs of one vector or scenario. */
typedef struct {
    suite_run *const *runs;
    size_t count;
} subject;

static subject subject_at(const suite_plan *plan, size_t start)
{
    subject found = {plan->runs + start, 1};
    while (start + found.count < plan->count &&
           strcmp(found.runs[found.count]->subject, found.runs[0]->subject) == 0)
        found.count++;
    return found;
}

static void print_passes(subject each)
{
    const suite_run *first = NULL;
    size_t passed = 0;
    uint64_t transactions = 0;
    for (size_t i = 0; i < each.count; i++) {
        if (each.runs[i]->verdict != RUN_PASSED)
            continue;
        first = first ? first : each.runs[i];
        passed++;
        transactions += run_transactions(each.runs[i]);
    }
    if (!first)
        return;
    fputs("ok   ", stdout);
    print_for_terminal(stdout, first->subject);
    fputs("  ", stdout);
    if (passed < each.count)
        printf("%zu of ", passed);
    if (first->kind == RUN_VECTOR)
        printf("%zu set-up%s, ", each.count, each.count == 1 ? "" : "s");
    printf("%" PRIu64 " transactions\n", transactions);
    const char *first_line_end = strchr(first->output, '\n');
    if (first->kind == RUN_VECTOR && first_line_end)
        print_lines(stdout, first_line_end + 1);
}

/* The first failure in full, if all is to be shown, and why a run was skipped. */
static void print_others(const suite_request *request, subject each)
{
    bool wants_failure = request->verbose;
    for (size_t i = 0; i < each.count; i++) {
        const suite_run *run = each.runs[i];
        if (run->verdict == RUN_FAILED && wants_failure) {
            wants_failure = false;
            fputs("FAIL ", stdout);
            print_failure(stdout, request, run);
        } else if (run->verdict == RUN_SKIPPED && (request->verbose || !run->program)) {
            fputs("skip ", stdout);
            print_for_terminal(stdout, run->subject);
            printf("  not run: %s", run->output);
        }
    }
}

static void print_file(const char *kind, const char *path)
{
    if (!path)
        return;
    printf("%s: ", kind);
    print_for_terminal(stdout, path);
    putchar('\n');
}

/* For PANEL: its module's vector, or else the first that has passed. */
static const char *vector_for_panel(const suite_plan *plan)
{
    const char *chosen = "";
    for (size_t i = 0; i < plan->count; i++) {
        const suite_run *run = plan->runs[i];
        if (run->kind == RUN_VECTOR && run->verdict == RUN_PASSED &&
            (!*chosen || is_module_vector(run->subject)))
            chosen = run->subject;
    }
    return chosen;
}

static bool is_shown(const suite_plan *plan, const suite_run *run)
{
    const suite_request *request = plan->request;
    if (request->verbose)
        return true;
    if (request->soaks || run->kind != RUN_VECTOR)
        return false;
    if (request->vectors)
        return true;
    return request->has_panel ? strcmp(run->subject, vector_for_panel(plan)) == 0
                              : is_module_vector(run->subject);
}

void listing_print(const suite_plan *plan)
{
    for (size_t start = 0; start < plan->count;) {
        subject each = subject_at(plan, start);
        start += each.count;
        if (!is_shown(plan, each.runs[0]))
            continue;
        if (each.runs[0]->kind != RUN_BUILD)
            print_passes(each);
        print_others(plan->request, each);
    }
    for (size_t i = 0; i < plan->count; i++) {
        const suite_run *run = plan->runs[i];
        if (run->verdict == RUN_SKIPPED)
            continue;
        print_file("waves", run->waves);
        print_file("picture", run->picture);
    }
}
