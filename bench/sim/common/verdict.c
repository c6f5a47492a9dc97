#include "sim/common/verdict.h"

#include <stdarg.h>
#include <stdio.h>

void verdict_fail_at(verdict *judged, unsigned long line, const char *format, ...)
{
    if (judged->failed)
        return;
    judged->failed = true;
    judged->failed_line = line ? line : judged->line;
    judged->failed_ns = judged->now_ns;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(judged->failure.text, sizeof judged->failure.text, format, arguments);
    va_end(arguments);
}
