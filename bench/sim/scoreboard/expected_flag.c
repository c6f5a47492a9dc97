#include "sim/scoreboard/expected_flag.h"

#include <stddef.h>

void flag_set(expected_flag *self, flag_level level, const char *reason)
{
    self->reason = reason;
    if (level == self->level)
        return;
    self->level = level;
    self->mismatch = NULL;
    if (self->changed_ns < self->judged->now_ns)
        self->changed_ns = self->judged->now_ns;
}

void flag_reset(expected_flag *self, int64_t until_ns, const char *reason)
{
    flag_set(self, FLAG_LOW, reason);
    self->changed_ns = until_ns - self->lag_ns;
    self->mismatch = NULL;
}

void flag_judge(expected_flag *self, const char *name, bool shown)
{
    int64_t now_ns = self->judged->now_ns;
    if (self->level == FLAG_EITHER || shown == (self->level == FLAG_HIGH) || self->mismatch ||
        now_ns - self->changed_ns <= self->lag_ns)
        return;
    self->mismatch = name;
    self->mismatch_ns = now_ns;
}

void flag_follow(const expected_flag *self)
{
    bool high = self->level == FLAG_HIGH;
    if (self->mismatch && self->judged->now_ns - self->mismatch_ns > self->lag_ns)
        verdict_fail(self->judged, "%s: expected %d, as %s; actual %d", self->mismatch, high,
                     self->reason, !high);
}
