/* lcdbench panels, lcdbench rules. */
#include <stdio.h>

#include "lcdmodel/lcdmodel.h"
#include "tool/commands.h"

static bool takes_no_arguments(int argc, char **argv)
{
    if (argc > 1)
        fprintf(stderr, "usage: lcdbench %s\n", argv[0]);
    return argc == 1;
}

exit_status command_panels(int argc, char **argv)
{
    if (!takes_no_arguments(argc, argv))
        return EXIT_UNUSABLE;
    lcd_panel panel;
    for (size_t i = 0; lcd_panel_name(i) && lcd_panel_find(lcd_panel_name(i), &panel); i++)
        printf("%-18s%s, %dx%d\n", panel.name,
               panel.controller == LCD_ST7066U ? "ST7066U" : "PCF8576", panel.columns, panel.rows);
    printf("%-18sST7066U, up to 40x2 and 20x4\n", "COLUMNSxROWS");
    printf("%-18sPCF8576, a cascade of N chips (up to 8), at 38h or 39h\n", "pcf8576[xN][-39]");
    return EXIT_HOLDS;
}

exit_status command_rules(int argc, char **argv)
{
    if (!takes_no_arguments(argc, argv))
        return EXIT_UNUSABLE;
    for (int rule = LCD_RULE_NONE + 1; rule < LCD_RULE_COUNT; rule++) {
        const lcd_rule_info *info = lcd_rule_describe((lcd_rule)rule);
        printf("%-18s%-9s%s\n", info->name, lcd_severity_name(info->severity), info->cause);
    }
    return EXIT_HOLDS;
}
