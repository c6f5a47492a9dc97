#include "sim/suite/text.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lib/util/error.h"

static void *must_have(void *memory)
{
    if (!memory) {
        fputs("lcdbench: out of memory\n", stderr);
        exit(EXIT_UNUSABLE);
    }
    return memory;
}

void *must_reallocate(void *memory, size_t size)
{
    return must_have(realloc(memory, size));
}

void *must_allocate(size_t size)
{
    return must_have(calloc(1, size));
}

__attribute__((format(printf, 1, 0))) static char *format_list(const char *format,
                                                               va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    char *text = must_reallocate(NULL, size);
    vsnprintf(text, size, format, again);
    va_end(again);
    return text;
}

char *text_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_list(format, arguments);
    va_end(arguments);
    return text;
}

void text_list_add(text_list *list, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    list->items = must_reallocate(list->items, (list->count + 2) * sizeof *list->items);
    list->items[list->count++] = format_list(format, arguments);
    list->items[list->count] = NULL;
    va_end(arguments);
}

bool text_list_has(const text_list *list, const char *text)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i], text) == 0)
            return true;
    }
    return false;
}

void text_list_free(text_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (text_list){0};
}

FILE *text_stream_open(text_stream *stream)
{
    stream->file = must_have(open_memstream(&stream->text, &stream->size));
    return stream->file;
}

char *text_stream_close(text_stream *stream)
{
    return must_have(fclose(stream->file) == 0 ? stream->text : NULL);
}
