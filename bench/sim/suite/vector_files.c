#include "sim/suite/vector_files.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <wordexp.h>

#include "lib/generator/generator.h"
#include "lib/util/output.h"

static bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool is_vector_name(const char *name)
{
    const char *ending = strrchr(name, '.');
    return ending && strcasecmp(ending, ".vec") == 0;
}

/* A folder gives the vectors in it and in its folders, which are kept in a list. */
static void add_path(const char *path, text_list *paths)
{
    text_list folders = {0};
    text_list_add(is_folder(path) ? &folders : paths, "%s", path);
    for (size_t next = 0; next < folders.count; next++) {
        struct dirent **entries = NULL;
        int count = scandir(folders.items[next], &entries, NULL, alphasort);
        for (int i = 0; i < count; i++) {
            const char *folder = folders.items[next];
            const char *name = entries[i]->d_name;
            const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
            if (name[0] != '.' && (entries[i]->d_type == DT_DIR || is_vector_name(name)))
                text_list_add(entries[i]->d_type == DT_DIR ? &folders : paths, "%s%s%s", folder,
                              slash, name);
            free(entries[i]);
        }
        free(entries);
    }
    text_list_free(&folders);
}

bool find_vectors(const char *words, text_list *paths, bench_error *error)
{
    struct stat status;
    wordexp_t split;
    size_t before = paths->count;
    if (stat(words, &status) == 0 || wordexp(words, &split, WRDE_NOCMD) != 0) {
        add_path(words, paths);
    } else {
        for (size_t i = 0; i < split.we_wordc; i++)
            add_path(split.we_wordv[i], paths);
        wordfree(&split);
    }
    return paths->count > before || fail(error, "%s: no .vec file there", words);
}

bool is_module_vector(const char *path)
{
    static const char folder[] = "vectors/modules/";
    return strncmp(path, folder, strlen(folder)) == 0;
}

bool make_folder(const char *path, bench_error *error)
{
    for (const char *end = path; *end;) {
        end += 1 + strcspn(end + 1, "/");
        char *part = text_format("%.*s", (int)(end - path), path);
        int cause = mkdir(part, 0777) == 0 ? 0 : errno;
        free(part);
        if (cause && cause != EEXIST)
            return fail(error, "%s: %s", path, strerror(cause));
    }
    return true;
}

static bool generate_file(const char *path, const generator_options *options, bench_error *error)
{
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    generate_vector(output.file, options);
    return output_commit(&output, error);
}

static bool generate_for_panel(const suite_request *request, const lcd_panel *panel,
                               const char *folder, text_list *paths, bench_error *error)
{
    /* The short one is for the set-ups that are slow to simulate. 0 ops: the request's. */
    static const struct {
        const char *name;
        uint64_t ops;
        bool faults, write_only, backpack;
    } recipes[] = {
        {"long", 0, false, false, false},    {"short", 80, false, true, false},
        {"faults", 250, true, false, false}, {"resets", 150, true, true, false},
        {"backpack", 120, true, true, true},
    };
    size_t count = sizeof recipes / sizeof recipes[0] - (panel->controller == LCD_PCF8576 ? 2 : 0);
    for (size_t i = 0; i < count; i++) {
        generator_options options = {*panel,
                                     (uint64_t)request->setup.seed,
                                     recipes[i].ops ? recipes[i].ops : (uint64_t)request->ops,
                                     recipes[i].faults,
                                     recipes[i].write_only || request->setup.reads == READS_OFF ||
                                         request->setup.backpack,
                                     recipes[i].backpack};
        text_list_add(paths, "%s/%s-%s-seed%" PRId64 ".vec", folder, panel->name, recipes[i].name,
                      request->setup.seed);
        if (!generate_file(paths->items[paths->count - 1], &options, error))
            return false;
    }
    return true;
}

bool generate_vectors(const suite_request *request, const char *folder, text_list *paths,
                      bench_error *error)
{
    if (!make_folder(folder, error))
        return false;
    if (request->has_panel)
        return generate_for_panel(request, &request->panel, folder, paths, error);
    lcd_panel panel;
    for (size_t i = 0; lcd_panel_name(i) && lcd_panel_find(lcd_panel_name(i), &panel); i++) {
        if (!generate_for_panel(request, &panel, folder, paths, error))
            return false;
    }
    lcd_panel_find("pcf8576x8-39", &panel);
    return generate_for_panel(request, &panel, folder, paths, error);
}
