/* A master on a PCF8576's lines, with every interval settable. */
#ifndef MODEL_TEST_I2C_HOST_H
#define MODEL_TEST_I2C_HOST_H

#include "log.h"

typedef struct {
    int low, high, data_setup, start_setup, start_hold, stop_setup, bus_free;
} i2c_intervals;

typedef struct {
    lcd_pcf8576_bus bus;
    report_log log;
    i2c_intervals ns;
    bool scl, sda; /* as the master leaves them */
    int64_t now;
    int64_t stretched_ns;
} i2c_host;

/* The power-on wait is over. The intervals suit every timing. */
void i2c_power_on(i2c_host *host, const char *panel, lcd_pcf8576_options options);
void i2c_lines(i2c_host *host, int64_t delay_ns, bool scl, bool sda);
/* A repeated START if SCL is low. */
void i2c_start(i2c_host *host);
void i2c_stop(i2c_host *host);
/* Returns SDA as it was while SCL was high. */
bool i2c_bit(i2c_host *host, bool bit);
/* Returns whether it was acknowledged. */
bool i2c_byte(i2c_host *host, uint8_t byte);
/* START, all the bytes of a string of hex numbers, STOP. */
void i2c_transfer(i2c_host *host, const char *bytes);

#endif
