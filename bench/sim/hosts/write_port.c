#include "sim/hosts/write_port.h"

#include "sim/hosts/bursts.h"

void write_port_open(harness *bench)
{
    write_port *port = bench->host;
    harness_bind(bench, "wr_valid_i", port->valid);
    harness_bind(bench, "wr_ready_o", port->ready);
    harness_watch(bench, "idle_o", port->idle);
    harness_watch(bench, "error_o", port->error);
}

uint64_t write_port_drive(harness *bench)
{
    write_port *port = bench->host;
    uint64_t now = harness_cycle(bench);
    bool was_valid = *port->valid;
    *port->valid = port->pending;
    port->taken = port->pending && *port->ready;
    if (!port->pending) {
        /* What stands on the port without valid means nothing. */
        if (was_valid)
            port->set_fields(bench, bursts_any_write(bench, port->side));
        return NO_CYCLE;
    }
    port->set_fields(bench, port->write);
    if (port->taken) {
        port->pending = false;
        idle_contract_write(&bench->score, port->write);
    } else if (now >= port->offered_cycle + port->stall_cycles &&
               now >= port->reset_cycle + port->wipe_cycles + port->stall_cycles) {
        harness_fail(bench, "expected wr_ready_o within %d cycles", (int)port->stall_cycles + 1);
    }
    return 1;
}

void write_port_observe(harness *bench)
{
    write_port *port = bench->host;
    scoreboard *score = &bench->score;
    harness_require(bench, !port->taken || !*port->idle,
                    "idle_o: expected 0 after a write, actual 1");
    idle_contract_claim(score, port->side, "idle_o", *port->idle);
    flag_judge(port->side == CHARS ? &score->parallel.error : &score->segments.error, "error_o",
               *port->error);
}

void write_port_restart(harness *bench)
{
    write_port *port = bench->host;
    port->pending = false;
    port->reset_cycle = harness_cycle(bench);
    harness_require(bench, !*port->idle && !*port->error,
                    "expected idle_o and error_o low after a reset, actual %d %d", *port->idle,
                    *port->error);
}

bool write_port_is_free(const harness *bench)
{
    const write_port *port = bench->host;
    return !port->pending;
}

void write_port_write(harness *bench, glass_write write)
{
    write_port *port = bench->host;
    port->write = write;
    port->pending = true;
    port->offered_cycle = harness_cycle(bench);
}
