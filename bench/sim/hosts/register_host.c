#include "sim/hosts/register_host.h"

#include "sim/hosts/bursts.h"

enum {
    STATUS = 6,
    INFO = 7,
    WORDS = 8,
    MAP_VERSION = 1,
    ROW_SHIFT = 16,
    COLUMN_SHIFT = 8,
    POLL_CYCLES = 2000
};

uint64_t registers_poll(harness *bench)
{
    register_host *host = bench->host;
    uint64_t now = harness_cycle(bench);
    if (now >= host->poll_cycle && !host->read.pending) {
        host->read = (register_access){.pending = true, .address = STATUS};
        host->poll_cycle = now + 1 + bursts_any_delay(bench, POLL_CYCLES);
    }
    return host->poll_cycle > now ? host->poll_cycle - now : 1;
}

void registers_require_answer(harness *bench, uint64_t since_cycle, const char *awaited)
{
    const register_host *host = bench->host;
    uint64_t now = harness_cycle(bench);
    harness_require(bench,
                    now <= since_cycle + ACCESS_CYCLES ||
                        now <= host->reset_cycle + SCAN_CYCLES + ACCESS_CYCLES,
                    "timeout: expected %s within %d cycles", awaited, ACCESS_CYCLES);
}

static uint32_t column_mask(write_kind kind)
{
    return write_side(kind) == CHARS ? 0x3f : 0x0f;
}

void registers_take_write(harness *bench, const register_access *write)
{
    if (write->address >= STATUS)
        return;
    write_kind kind = write->address;
    idle_contract_write(&bench->score,
                        (glass_write){kind, write->word >> ROW_SHIFT & 3,
                                      (uint8_t)(write->word >> COLUMN_SHIFT & column_mask(kind)),
                                      (uint8_t)write->word});
}

static void take_status(harness *bench, uint32_t word, bool meets_write)
{
    scoreboard *score = &bench->score;
    harness_require(bench, word >> 4 == 0, "STATUS: expected 4 bits, actual %08x", word);
    flag_judge(&score->parallel.error, "STATUS bit 1", word & 2);
    flag_judge(&score->segments.error, "STATUS bit 3", word & 8);
    if (meets_write)
        return;
    idle_contract_claim(score, CHARS, "STATUS bit 0", word & 1);
    idle_contract_claim(score, SEGMENTS, "STATUS bit 2", word & 4);
}

void registers_take_read(harness *bench, uint32_t word, bool meets_write)
{
    register_host *host = bench->host;
    const design_settings *settings = &bench->settings;
    uint32_t info =
        (uint32_t)(MAP_VERSION << 24 | settings->segments << 17 | settings->characters << 16 |
                   settings->rows << 8 | settings->columns);
    uint32_t expected = host->read.address == INFO ? info : 0;
    host->read.pending = false;
    host->read.word = word;
    if (host->read.address == STATUS)
        take_status(bench, word, meets_write);
    else
        harness_require(bench, word == expected, "register %02x: expected %08x, actual %08x",
                        4 * host->read.address, expected, word);
}

void registers_restart(harness *bench)
{
    register_host *host = bench->host;
    *host = (register_host){.reset_cycle = harness_cycle(bench)};
}

bool registers_is_free(const harness *bench)
{
    const register_host *host = bench->host;
    return !host->write.pending;
}

bool registers_is_done(const harness *bench)
{
    const register_host *host = bench->host;
    return !host->write.pending && host->writes_open == 0;
}

/* The bits that the register does not use are random. STATUS is read straight after, at times. */
void registers_write(harness *bench, glass_write write)
{
    register_host *host = bench->host;
    uint32_t used = 0xff | column_mask(write.kind) << COLUMN_SHIFT | 3 << ROW_SHIFT;
    uint32_t word = (uint32_t)(write.row << ROW_SHIFT | write.column << COLUMN_SHIFT | write.data);
    host->write = (register_access){.pending = true,
                                    .address = (uint8_t)write.kind,
                                    .word = word | ((uint32_t)rng_next(&bench->random) & ~used)};
    if (rng_one_in(&bench->random, 2))
        host->poll_cycle = harness_cycle(bench) + rng_below(&bench->random, 2 * ACCESS_CYCLES);
}

/* Any register, those of a panel that is left out too. */
void registers_send_random(harness *bench)
{
    register_host *host = bench->host;
    register_access *access = rng_one_in(&bench->random, 2) ? &host->read : &host->write;
    if (!access->pending)
        *access = (register_access){.pending = true,
                                    .address = (uint8_t)rng_below(&bench->random, WORDS),
                                    .word = (uint32_t)rng_next(&bench->random)};
}
