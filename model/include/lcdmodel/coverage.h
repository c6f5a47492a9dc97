/* Functional coverage: which of the controllers' behaviours some traffic has reached. */
#ifndef LCDMODEL_COVERAGE_H
#define LCDMODEL_COVERAGE_H

#include "lcdmodel/pcf8576.h"
#include "lcdmodel/st7066u.h"

enum {
    LCD_MAX_BINS = 1088
};

/* For one controller. All zeros is empty. */
typedef struct {
    uint64_t hit[LCD_MAX_BINS / 64];
    int hit_count;
    int travel; /* cells that the display has moved left, net, since it was last at home */
} lcd_coverage;

/* Each takes a transaction, and the chip as it was before it. */
void lcd_coverage_st7066u(lcd_coverage *coverage, const lcd_st7066u *chip, lcd_txn_kind kind,
                          uint8_t byte);
void lcd_coverage_pcf8576(lcd_coverage *coverage, const lcd_pcf8576 *chip, uint8_t byte);

int lcd_bin_count(lcd_controller controller);
bool lcd_bin_is_hit(const lcd_coverage *coverage, int bin);
/* Such as "wrap 27/40 down read". Returns `text`. */
char *lcd_bin_name(lcd_controller controller, int bin, char text[LCD_MESSAGE_SIZE]);

#endif
