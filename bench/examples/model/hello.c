/* The model from C: a driver that is too hasty after a clear.
 *   gcc hello.c $(pkg-config --cflags --libs lcdmodel) */
#include <lcdmodel/lcdmodel.h>
#include <stdio.h>

static lcd_st7066u_bus bus;
static int64_t now_ns = LCD_ST7066U_POWER_ON_NS;

static void print_finding(void *user, const lcd_finding *finding)
{
    char message[LCD_MESSAGE_SIZE];
    fprintf(user, "%s: %s\n", lcd_rule_describe(finding->rule)->name,
            lcd_finding_message(finding, message));
}

static void write_byte(bool rs, uint8_t byte, int64_t wait_us)
{
    for (int step = 0; step < 3; step++, now_ns += 1000)
        lcd_st7066u_bus_update(
            &bus, now_ns,
            (lcd_parallel_pins){.e = step == 1, .rs = rs, .db = byte, .host_drives = true});
    now_ns += wait_us * 1000;
}

int main(void)
{
    lcd_panel panel;
    if (!lcd_panel_find("cg046", &panel))
        return 1;
    lcd_st7066u_options options = {.bus_width = 8, .observer = {print_finding, NULL, stdout}};
    lcd_st7066u_bus_init(&bus, &panel, &options, 0);

    write_byte(false, 0x38, 60);
    write_byte(false, 0x0c, 60);
    write_byte(false, 0x01, 1000);
    write_byte(true, '!', 2000); /* lost */
    for (const char *text = "Hello"; *text; text++)
        write_byte(true, (uint8_t)*text, 60);

    lcd_glass glass;
    char frame[LCD_FRAME_TEXT_SIZE];
    lcd_glass_from_st7066u(&glass, &panel, &bus.chip, now_ns, 0);
    fputs(lcd_glass_frame(&glass, frame), stdout);
    return 0;
}
