#include "sim/line_faults.h"

enum {
    SDA = 1 << 0,
    SCL = 1 << 1,
    BOTH_LINES = SDA | SCL,
    ALL_PULLS = 0x0f
};

void line_faults_open(line_faults *lines, harness *bench)
{
    *lines = (line_faults){.hold = dut_port(bench->design, "hold_i", 1),
                           .pulls = dut_port(bench->design, "pulls_o", 1),
                           .watch = dut_port(bench->design, "watch_i", 1),
                           .last_seen = dut_port(bench->design, "last_seen_i", 1),
                           .stretch_end = NO_CYCLE};
}

static void master_clocks(line_faults *lines, harness *bench)
{
    const vector_statement *fault = &lines->fault;
    int64_t clock = lines->falls++;
    if (fault->kind == FAULT_SDA_LOW) {
        if (lines->falls == fault->first)
            lines->held = 0;
    } else if (lines->started && clock == fault->first) {
        lines->held = fault->kind == FAULT_STRETCH ? SCL : SDA;
        if (fault->kind == FAULT_STRETCH && fault->second != FAULT_STUCK)
            lines->stretch_end =
                dut_cycles(bench->design) + harness_cycles_for(bench, fault->second * 1000);
    }
}

static void follow_master(line_faults *lines, harness *bench)
{
    uint8_t pulls = *lines->pulls & BOTH_LINES;
    uint8_t new_pulls = pulls & (uint8_t)~lines->master_pulls;
    lines->master_pulls = pulls;
    if (lines->armed && !lines->started && new_pulls == SDA && !(pulls & SCL)) {
        lines->started = true;
        lines->falls = 0;
    } else if (lines->armed && (new_pulls & SCL)) {
        master_clocks(lines, bench);
    }
}

static uint8_t pulled_lines(const line_faults *lines)
{
    return (*lines->pulls | *lines->pulls >> 2 | lines->held) & BOTH_LINES;
}

void line_faults_service(line_faults *lines, harness *bench)
{
    uint64_t now = dut_cycles(bench->design);
    follow_master(lines, bench);
    if (now >= lines->stretch_end) {
        lines->held = 0;
        lines->stretch_end = NO_CYCLE;
    }
    /* A slow line is held from when it is pulled until some cycles after all have let go. */
    uint8_t hold = lines->held;
    bench->wake_cycle = lines->stretch_end;
    for (int line = 0; line < 2; line++) {
        uint64_t *risen = &lines->risen[line];
        if (lines->rise_cycles && (pulled_lines(lines) >> line & 1))
            *risen = NO_CYCLE;
        else if (*risen == NO_CYCLE)
            *risen = now + lines->rise_cycles;
        if (*risen > now) {
            hold |= (uint8_t)(1 << line);
            bench->wake_cycle = *risen < bench->wake_cycle ? *risen : bench->wake_cycle;
        }
    }
    *lines->hold = hold;
    *lines->watch = lines->armed || lines->rise_cycles ? ALL_PULLS : 0;
    *lines->last_seen = *lines->pulls & *lines->watch;
}

void line_faults_arm(line_faults *lines, harness *bench, const vector_statement *fault)
{
    lines->fault = *fault;
    lines->armed = true;
    lines->started = false;
    lines->falls = 0;
    lines->held = fault->kind == FAULT_SDA_LOW ? SDA : 0;
    line_faults_service(lines, bench);
}

void line_faults_release(line_faults *lines, harness *bench)
{
    lines->armed = false;
    lines->held = 0;
    lines->stretch_end = NO_CYCLE;
    line_faults_service(lines, bench);
}

void line_faults_set_rise(line_faults *lines, harness *bench, int64_t ns)
{
    lines->rise_cycles = harness_cycles_for(bench, ns);
    line_faults_service(lines, bench);
}

bool line_faults_bus_is_high(const line_faults *lines)
{
    return !pulled_lines(lines) && !*lines->hold;
}
