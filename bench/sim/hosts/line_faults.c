#include "sim/hosts/line_faults.h"

void line_faults_open(line_faults *lines, lcd_controller side)
{
    *lines = (line_faults){
        .side = side, .kind = INJECT_KINDS, .release_cycle = NO_CYCLE, .wake_cycle = NO_CYCLE};
}

static void begin(line_faults *lines, harness *bench, fault_kind kind)
{
    lines->kind = kind;
    lines->held = kind == INJECT_SDA_LOW || kind == INJECT_SDA_JAM ? PIN_SDA : PIN_SCL;
    lines->release_cycle = NO_CYCLE;
    scoreboard_fault_begins(&bench->score, lines->side, kind);
}

static void master_clocks(line_faults *lines, harness *bench)
{
    const vector_statement *fault = &lines->fault;
    int64_t clock = lines->falls++;
    if (fault->kind == FAULT_SDA_LOW) {
        if (lines->falls == fault->first && lines->held)
            lines->release_cycle = harness_cycle(bench);
    } else if (lines->started && clock == fault->first) {
        bool ends = fault->kind == FAULT_STRETCH && fault->second != FAULT_STUCK;
        begin(lines, bench,
              ends                           ? INJECT_STRETCH
              : fault->kind == FAULT_STRETCH ? INJECT_ENDLESS_STRETCH
                                             : INJECT_SDA_JAM);
        if (ends)
            lines->release_cycle =
                harness_cycle(bench) + harness_cycles_for(bench, fault->second * 1000);
    }
}

static void follow_master(line_faults *lines, harness *bench)
{
    uint8_t pulls = harness_lines(bench, lines->side).pins & PIN_LINES;
    uint8_t new_pulls = pulls & (uint8_t)~lines->master_pulls;
    if (lines->master_pulls & ~pulls & PIN_SCL)
        lines->master_release_cycle = harness_cycle(bench);
    lines->master_pulls = pulls;
    if (lines->armed && !lines->started && new_pulls == PIN_SDA && !(pulls & PIN_SCL)) {
        lines->started = true;
        lines->falls = 0;
    } else if (lines->armed && (new_pulls & PIN_SCL)) {
        master_clocks(lines, bench);
    }
}

static void wake_at(line_faults *lines, uint64_t cycle)
{
    if (cycle < lines->wake_cycle)
        lines->wake_cycle = cycle;
}

/* A slow line is held from when it is pulled until some cycles after all have let go. */
static uint8_t slow_lines(line_faults *lines, harness *bench)
{
    uint64_t now = harness_cycle(bench);
    uint8_t low = 0;
    uint8_t pulled = pins_low_lines(
        (pin_levels){.pins = harness_lines(bench, lines->side).pins, .held = lines->held});
    for (int line = 0; line < 2; line++) {
        uint64_t *risen = &lines->risen[line];
        if (lines->rise_cycles && (pulled >> line & 1))
            *risen = NO_CYCLE;
        else if (*risen == NO_CYCLE)
            *risen = now + lines->rise_cycles;
        if (*risen > now) {
            low |= (uint8_t)(1 << line);
            wake_at(lines, *risen);
        }
    }
    return low;
}

void line_faults_service(line_faults *lines, harness *bench)
{
    uint64_t now = harness_cycle(bench);
    follow_master(lines, bench);
    lines->wake_cycle = NO_CYCLE;
    if (now >= lines->release_cycle)
        lines->held = 0;
    harness_hold_lines(bench, lines->side, lines->held | slow_lines(lines, bench));
    if (lines->release_cycle == NO_CYCLE)
        return;
    /* The fault lasts until the line has had its time to rise. */
    uint64_t end_cycle = lines->release_cycle + lines->rise_cycles;
    if (now < end_cycle) {
        wake_at(lines, lines->held ? lines->release_cycle : end_cycle);
        return;
    }
    scoreboard_fault_ends(&bench->score, lines->side, lines->kind);
    lines->kind = INJECT_KINDS;
    lines->release_cycle = NO_CYCLE;
}

void line_faults_arm(line_faults *lines, harness *bench, const vector_statement *fault)
{
    lines->fault = *fault;
    lines->armed = true;
    lines->started = false;
    lines->falls = 0;
    if (fault->kind == FAULT_SDA_LOW)
        begin(lines, bench, fault->first == FAULT_STUCK ? INJECT_SDA_JAM : INJECT_SDA_LOW);
    line_faults_service(lines, bench);
}

void line_faults_hold(line_faults *lines, harness *bench, fault_kind kind, int64_t patience_ns)
{
    harness_await(bench, lines->master_pulls & PIN_SCL, patience_ns);
    begin(lines, bench, kind);
    line_faults_service(lines, bench);
}

void line_faults_delay_start(line_faults *lines, harness *bench, uint64_t cycles)
{
    begin(lines, bench, INJECT_STRETCH);
    lines->release_cycle = harness_cycle(bench) + cycles;
    line_faults_service(lines, bench);
}

void line_faults_release(line_faults *lines, harness *bench)
{
    lines->armed = false;
    if (lines->held)
        lines->release_cycle = harness_cycle(bench);
    line_faults_service(lines, bench);
    harness_await(bench, lines->kind == INJECT_KINDS, NS_PER_S);
}

void line_faults_set_rise(line_faults *lines, harness *bench, int64_t ns)
{
    lines->rise_cycles = harness_cycles_for(bench, ns);
    if (ns)
        scoreboard_fault_begins(&bench->score, lines->side, INJECT_SLOW_EDGES);
    else
        scoreboard_fault_ends(&bench->score, lines->side, INJECT_SLOW_EDGES);
    line_faults_service(lines, bench);
}

void line_faults_judge_timeout(line_faults *lines, harness *bench, bool given_up,
                               uint64_t late_cycles)
{
    if (given_up && !lines->had_given_up && lines->kind == INJECT_ENDLESS_STRETCH) {
        uint64_t cycles = harness_cycles_for(bench, bench->settings.i2c_timeout_ns);
        uint64_t waited = harness_cycle(bench) - lines->master_release_cycle;
        harness_require(bench, waited > cycles && waited <= cycles + late_cycles,
                        "expected the master to wait %llu cycles for SCL, actual %llu",
                        (unsigned long long)cycles, (unsigned long long)waited);
    }
    lines->had_given_up = given_up;
}
