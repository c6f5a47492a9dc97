#include "bins.h"

#include <stdio.h>
#include <string.h>

static int axis_size(const bin_group *group, int axis)
{
    return group->axes[axis].size ? group->axes[axis].size : 1;
}

static int group_size(const bin_group *group)
{
    return axis_size(group, 0) * axis_size(group, 1) * axis_size(group, 2);
}

static const bin_group *table_of(lcd_controller controller)
{
    return controller == LCD_ST7066U ? lcd_st7066u_bins : lcd_pcf8576_bins;
}

void lcd_bin_mark(lcd_coverage *coverage, const bin_group *table, int group, int first, int second,
                  int third)
{
    int bin = (first * axis_size(&table[group], 1) + second) * axis_size(&table[group], 2) + third;
    for (int before = 0; before < group; before++)
        bin += group_size(&table[before]);
    coverage->hit_count += !lcd_bin_is_hit(coverage, bin);
    coverage->hit[bin / 64] |= UINT64_C(1) << bin % 64;
}

bool lcd_bin_is_hit(const lcd_coverage *coverage, int bin)
{
    return coverage->hit[bin / 64] >> bin % 64 & 1;
}

int lcd_bin_count(lcd_controller controller)
{
    int count = 0;
    for (const bin_group *group = table_of(controller); group->name; group++)
        count += group_size(group);
    return count;
}

static void append_label(char *text, const char *labels, int value)
{
    size_t used = strlen(text);
    if (!labels) {
        snprintf(text + used, LCD_MESSAGE_SIZE - used, " %02x", (unsigned)value);
        return;
    }
    for (; value > 0; value--)
        labels += strcspn(labels, " ") + 1;
    snprintf(text + used, LCD_MESSAGE_SIZE - used, " %.*s", (int)strcspn(labels, " "), labels);
}

char *lcd_bin_name(lcd_controller controller, int bin, char text[LCD_MESSAGE_SIZE])
{
    const bin_group *group = table_of(controller);
    while (bin >= group_size(group))
        bin -= group_size(group++);
    snprintf(text, LCD_MESSAGE_SIZE, "%s", group->name);
    int stride = group_size(group);
    for (int axis = 0; axis < 3 && group->axes[axis].size; axis++) {
        stride /= group->axes[axis].size;
        append_label(text, group->axes[axis].labels, bin / stride);
        bin %= stride;
    }
    return text;
}
