#include "lib/vector/setup.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "lib/util/options.h"

const char *const setup_names[] = {"BUS",     "WAIT", "READS", "CLK_HZ",
                                   "OSC_KHZ", "I2C",  "SEED",  NULL};

bool setup_assign(vector_setup *setup, const char *name, const char *value, bench_error *error)
{
    if (strcasecmp(name, "BUS") == 0) {
        setup->backpack = strcasecmp(value, "backpack") == 0;
        if (!setup->backpack && strcmp(value, "4") != 0 && strcmp(value, "8") != 0)
            return fail(error, "BUS must be 4 or 8, or backpack, not '%.40s'", value);
        setup->bus_width = setup->backpack ? 4 : *value - '0';
        return true;
    }
    if (strcasecmp(name, "WAIT") == 0) {
        setup->wait = strcasecmp(value, "poll") == 0 ? WAIT_POLL : WAIT_TIMED;
        return setup->wait == WAIT_POLL || strcasecmp(value, "timed") == 0 ||
               fail(error, "WAIT must be timed or poll, not '%.40s'", value);
    }
    if (strcasecmp(name, "READS") == 0) {
        setup->reads = strcmp(value, "1") == 0 ? READS_ON : READS_OFF;
        return setup->reads == READS_ON || strcmp(value, "0") == 0 ||
               fail(error, "READS must be 0 or 1, not '%.40s'", value);
    }
    if (strcasecmp(name, "OSC_KHZ") == 0) {
        int64_t khz = 0;
        bool parsed = parse_number("OSC_KHZ", value, 100, 1000, &khz, error);
        setup->osc_khz = (int)khz;
        return parsed;
    }
    if (strcasecmp(name, "I2C") == 0) {
        setup->has_timing = true;
        return parse_i2c_timing(value, &setup->timing, error);
    }
    if (strcasecmp(name, "CLK_HZ") == 0)
        return parse_number("CLK_HZ", value, SETUP_LOWEST_CLK_HZ, 100000000, &setup->clk_hz, error);
    if (strcasecmp(name, "SEED") == 0) {
        setup->has_seed = true;
        return parse_number("SEED", value, 0, INT64_MAX, &setup->seed, error);
    }
    return fail(
        error,
        "unknown setting '%.40s'; the settings are BUS, WAIT, READS, CLK_HZ, OSC_KHZ, I2C and SEED",
        name);
}

bool setup_parse(vector_setup *setup, const char *word, bench_error *error)
{
    char name[48];
    int length = (int)strcspn(word, "=");
    if (!word[length])
        return fail(error, "'%.40s' is not NAME=VALUE", word);
    snprintf(name, sizeof name, "%.*s", length, word);
    return setup_assign(setup, name, word + length + 1, error);
}

bool setup_can_work(const vector_setup *setup, bench_error *error)
{
    return !setup->backpack || (setup->wait != WAIT_POLL && setup->reads != READS_ON) ||
           fail(error, "%s cannot go with BUS=backpack: its I2C master only writes",
                setup->wait == WAIT_POLL ? "WAIT=poll" : "READS=1");
}

static bool differ(int64_t one, int64_t other)
{
    return one && other && one != other;
}

bool setup_merge(vector_setup *setup, const vector_setup *other)
{
    bool disagree = differ(setup->bus_width, other->bus_width) ||
                    (setup->bus_width && other->bus_width && setup->backpack != other->backpack) ||
                    differ(setup->wait, other->wait) || differ(setup->reads, other->reads) ||
                    differ(setup->clk_hz, other->clk_hz) ||
                    differ(setup->osc_khz, other->osc_khz) ||
                    (setup->has_timing && other->has_timing && setup->timing != other->timing);
    setup->backpack = setup->bus_width ? setup->backpack : other->backpack;
    setup->bus_width = setup->bus_width ? setup->bus_width : other->bus_width;
    setup->wait = setup->wait ? setup->wait : other->wait;
    setup->reads = setup->reads ? setup->reads : other->reads;
    setup->clk_hz = setup->clk_hz ? setup->clk_hz : other->clk_hz;
    setup->osc_khz = setup->osc_khz ? setup->osc_khz : other->osc_khz;
    setup->timing = setup->has_timing ? setup->timing : other->timing;
    setup->has_timing |= other->has_timing;
    setup->seed = setup->has_seed ? setup->seed : other->seed;
    setup->has_seed |= other->has_seed;
    bench_error unused;
    return !disagree && setup_can_work(setup, &unused);
}

char *setup_text(const vector_setup *setup, char text[SETUP_TEXT_SIZE])
{
    char *end = text;
    if (setup->backpack)
        end += sprintf(end, "BUS=backpack ");
    else if (setup->bus_width)
        end += sprintf(end, "BUS=%d ", setup->bus_width);
    if (setup->wait)
        end += sprintf(end, "WAIT=%s ", setup->wait == WAIT_POLL ? "poll" : "timed");
    if (setup->reads)
        end += sprintf(end, "READS=%d ", setup->reads == READS_ON);
    if (setup->has_timing)
        end += sprintf(end, "I2C=%s ", lcd_i2c_timing_name(setup->timing));
    if (setup->clk_hz)
        end += sprintf(end, "CLK_HZ=%" PRId64 " ", setup->clk_hz);
    if (setup->osc_khz)
        end += sprintf(end, "OSC_KHZ=%d ", setup->osc_khz);
    if (setup->has_seed)
        end += sprintf(end, "SEED=%" PRId64 " ", setup->seed);
    end[end == text ? 0 : -1] = '\0';
    return text;
}
