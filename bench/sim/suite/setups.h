/* The table of set-ups, bench/sim/setups.txt. */
#ifndef BENCH_SETUPS_H
#define BENCH_SETUPS_H

#include "sim/common/settings.h"

typedef struct {
    char name[SETTING_SIZE];
    bool quick, fixed, is_master;
    bool plays;                /* vectors, */
    lcd_controller controller; /* for this chip */
    design_settings settings;
    bool used; /* by a vector so far */
} setup_row;

typedef struct {
    setup_row *rows;
    size_t count;
    bool narrowed; /* some rows are left out, so none may be derived from another */
} setup_table;

/* `pattern` is NULL, or picks rows by name, with wildcards. */
bool setups_read(setup_table *table, const char *pattern, bench_error *error);
void setups_free(setup_table *table);

#endif
