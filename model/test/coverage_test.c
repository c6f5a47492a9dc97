#include <stdio.h>
#include <string.h>

#include "log.h"

static const char *names_hit(const lcd_coverage *coverage, lcd_controller controller)
{
    static char text[4096];
    char name[LCD_MESSAGE_SIZE];
    char *end = text;
    for (int bin = 0; bin < lcd_bin_count(controller); bin++) {
        if (lcd_bin_is_hit(coverage, bin))
            end += sprintf(end, "%s; ", lcd_bin_name(controller, bin, name));
    }
    return text;
}

Test(coverage, bins_fit_and_their_names_differ)
{
    static char names[LCD_MAX_BINS][LCD_MESSAGE_SIZE];
    for (lcd_controller controller = LCD_ST7066U; controller <= LCD_PCF8576; controller++) {
        cr_assert_leq(lcd_bin_count(controller), LCD_MAX_BINS);
        int repeats = 0;
        for (int bin = 0; bin < lcd_bin_count(controller); bin++) {
            lcd_bin_name(controller, bin, names[bin]);
            for (int other = 0; other < bin; other++)
                repeats += strcmp(names[bin], names[other]) == 0;
        }
        cr_expect_eq(repeats, 0);
    }
}

Test(coverage, a_write_across_the_end_of_a_line)
{
    lcd_coverage coverage = {0};
    lcd_panel panel = panel_named("cg046");
    lcd_st7066u chip;
    lcd_st7066u_initialise(&chip, &panel, 8);
    lcd_st7066u_command(&chip, 0xa7);
    lcd_coverage_st7066u(&coverage, &chip, LCD_TXN_DATA, 0x41);
    cr_expect_str_eq(names_hit(&coverage, LCD_ST7066U),
                     "operation write two-line in-ddram; wrap 27/40 up write; "
                     "ddram-cell two-line write 27; character 41; ");
    cr_expect_eq(coverage.hit_count, 4);
}

Test(coverage, a_full_turn_takes_more_than_forty_shifts_one_way)
{
    lcd_coverage coverage = {0};
    lcd_panel panel = panel_named("cg046");
    lcd_st7066u chip;
    lcd_st7066u_initialise(&chip, &panel, 8);
    lcd_coverage_st7066u(&coverage, &chip, LCD_TXN_COMMAND, 0x1c);
    for (int shifts = -1; shifts < 40; shifts++)
        lcd_coverage_st7066u(&coverage, &chip, LCD_TXN_COMMAND, 0x18);
    cr_expect_null(strstr(names_hit(&coverage, LCD_ST7066U), "full-turn"));
    lcd_coverage_st7066u(&coverage, &chip, LCD_TXN_COMMAND, 0x18);
    cr_expect_not_null(
        strstr(names_hit(&coverage, LCD_ST7066U), "past-a-full-turn two-line left instruction"));
}

Test(coverage, an_overflow_within_a_byte)
{
    lcd_coverage coverage = {0};
    lcd_pcf8576 chip;
    lcd_pcf8576_initialise(&chip, 2);
    lcd_pcf8576_begin(&chip);
    lcd_pcf8576_byte(&chip, 0x27);
    lcd_coverage_pcf8576(&coverage, &chip, 0xff);
    cr_expect_str_eq(names_hit(&coverage, LCD_PCF8576),
                     "data-at 1:4 27; data-with 1:4 bank-0 normal; data-to 1:4 0; "
                     "overflow 1:4 mid-byte to-next-chip; ");
}
