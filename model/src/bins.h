/* A group of coverage bins is the cross of up to three axes. */
#ifndef LCDMODEL_BINS_H
#define LCDMODEL_BINS_H

#include "lcdmodel/coverage.h"

typedef struct {
    int size;           /* 0: the group has no such axis */
    const char *labels; /* one word for each value; NULL for the value in hex */
} bin_axis;

typedef struct {
    const char *name; /* NULL ends a table */
    bin_axis axes[3];
} bin_group;

extern const bin_group lcd_st7066u_bins[];
extern const bin_group lcd_pcf8576_bins[];

void lcd_bin_mark(lcd_coverage *coverage, const bin_group *table, int group, int first, int second,
                  int third);

#endif
