/* A vector's faults on a master's I2C lines: a held SCL or SDA, and slow rising edges. */
#ifndef BENCH_LINE_FAULTS_H
#define BENCH_LINE_FAULTS_H

#include "sim/harness/harness.h"

typedef struct {
    uint64_t wake_cycle; /* service is due then */

    /* The rest is the injector's own. */
    lcd_controller side;    /* whose bus it is */
    vector_statement fault; /* if `armed` */
    bool armed, started;
    int64_t falls;          /* of SCL by the master: since its START, or before it */
    fault_kind kind;        /* of the fault that is on the lines, or INJECT_KINDS */
    uint8_t held;           /* the line that it holds */
    uint64_t release_cycle; /* it lets go then, or has */
    uint64_t rise_cycles;
    uint64_t risen[2]; /* the cycle at which SDA, SCL is high */
    uint8_t master_pulls;
    uint64_t master_release_cycle; /* of SCL, the last time */
    bool had_given_up;
} line_faults;

void line_faults_open(line_faults *lines, lcd_controller side);
/* A stretch, sda-low or sda-jam for the next transfer. */
void line_faults_arm(line_faults *lines, harness *bench, const vector_statement *fault);
/* INJECT_ENDLESS_STRETCH or INJECT_SDA_JAM, from the master's next fall of SCL. */
void line_faults_hold(line_faults *lines, harness *bench, fault_kind kind, int64_t patience_ns);
/* Holds SCL low on a free bus, which puts the next START off. */
void line_faults_delay_start(line_faults *lines, harness *bench, uint64_t cycles);
/* Ends any of those, and returns once the line has risen. */
void line_faults_release(line_faults *lines, harness *bench);
void line_faults_set_rise(line_faults *lines, harness *bench, int64_t ns);
/* After every run of cycles. */
void line_faults_service(line_faults *lines, harness *bench);
/* Likewise. In an endless stretch `given_up` must rise after T_TIMEOUT_NS, within `late_cycles`. */
void line_faults_judge_timeout(line_faults *lines, harness *bench, bool given_up,
                               uint64_t late_cycles);

#endif
