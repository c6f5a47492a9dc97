/* What a flag, an LED or a status bit must show, as the bench has worked it out. The design may be
 * ahead of the bench or behind it, by up to `lag_ns`. */
#ifndef BENCH_EXPECTED_FLAG_H
#define BENCH_EXPECTED_FLAG_H

#include "sim/common/verdict.h"

typedef enum {
    FLAG_LOW,
    FLAG_HIGH,
    FLAG_EITHER /* the pins allow both */
} flag_level;

typedef struct {
    verdict *judged;
    int64_t lag_ns;
    flag_level level;
    const char *reason; /* for the level */

    /* The rest is the flag's own. */
    int64_t changed_ns;
    const char *mismatch; /* what has disagreed with the level since `mismatch_ns`, or NULL */
    int64_t mismatch_ns;
} expected_flag;

void flag_set(expected_flag *self, flag_level level, const char *reason);
/* The flag means nothing until `until_ns`, and must then be low. */
void flag_reset(expected_flag *self, int64_t until_ns, const char *reason);
/* `name` shows this level now. */
void flag_judge(expected_flag *self, const char *name, bool shown);
/* Fails if the level has not caught up with what was shown. */
void flag_follow(const expected_flag *self);

#endif
