/* Strings and lists of strings on the heap. The program ends if memory runs out. */
#ifndef BENCH_TEXT_H
#define BENCH_TEXT_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    char **items; /* ends with NULL, unless it is NULL itself */
    size_t count;
} text_list;

typedef struct {
    FILE *file;
    char *text;
    size_t size;
} text_stream;

/* Filled with zeros. */
void *must_allocate(size_t size);
void *must_reallocate(void *memory, size_t size);
char *text_format(const char *format, ...) __attribute__((format(printf, 1, 2)));
void text_list_add(text_list *list, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool text_list_has(const text_list *list, const char *text);
void text_list_free(text_list *list);

/* Collects what is printed to the file that it returns. */
FILE *text_stream_open(text_stream *stream);
/* Returns that, for the caller to free. */
char *text_stream_close(text_stream *stream);

#endif
