/* The vector files of a run: the user's, the directed ones, and those generated for it. */
#ifndef BENCH_VECTOR_FILES_H
#define BENCH_VECTOR_FILES_H

#include "sim/suite/request.h"
#include "sim/suite/text.h"

/* Adds what `words` names: one path, or paths, patterns and folders as a shell would split them. */
bool find_vectors(const char *words, text_list *paths, bench_error *error);
/* Writes the set for the request's seed and panels into `folder`, and adds the paths. */
bool generate_vectors(const suite_request *request, const char *folder, text_list *paths,
                      bench_error *error);
/* Whether it is one of those that show each module's glass in the default run. */
bool is_module_vector(const char *path);
/* Like mkdir -p. */
bool make_folder(const char *path, bench_error *error);

#endif
