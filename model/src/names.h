/* Names match in any letter case, whatever the locale. */
#ifndef LCDMODEL_NAMES_H
#define LCDMODEL_NAMES_H

#include <stdbool.h>

static inline int lower_case(int letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

/* Moves `*text` past `prefix` if it starts with that. */
static inline bool skip_prefix(const char **text, const char *prefix)
{
    const char *at = *text;
    for (; *prefix; prefix++, at++) {
        if (lower_case(*at) != lower_case(*prefix))
            return false;
    }
    *text = at;
    return true;
}

static inline bool same_name(const char *text, const char *name)
{
    return skip_prefix(&text, name) && !*text;
}

#endif
