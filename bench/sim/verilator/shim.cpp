// dut.h over a Verilator model. scripts/verilate.sh compiles this with each design, after the
// code that runs in every cycle and before the rest, and writes ports.inc and settings.inc.
#include "Vdut.h"
#include "Vdut___024root.h"
#include "sim/verilator/dut.h"

// A trace needs Verilator's own bookkeeping, and `make bench` compares with it.
#if VM_TRACE || defined(PLAIN_EVAL)
#undef HAS_ROOT_EVAL
#endif
// Traces and toggle counts need both edges.
#if VM_TRACE || VM_COVERAGE || defined(PLAIN_EVAL)
#undef LAST_CLOCK
#undef HAS_PLAIN_SCHEDULE
#endif

namespace
{
constexpr uint64_t ps_per_second = 1000000000000;
constexpr int watch_limit = 8;
} // namespace

struct dut {
    VerilatedContext context;
    std::unique_ptr<Vdut> top;
    dut_options options;
    uint64_t cycles = 0;
    // A period is seldom a whole number of ps, so the remainder is carried.
    uint64_t period_ps, remainder, carried = 0;
    const uint8_t *watched[watch_limit];
    int watch_count = 0;
#if VM_TRACE
    std::unique_ptr<VerilatedVcdC> trace;
#endif

    // What the model's eval() runs, less the bookkeeping for threads.
    void eval(Vdut___024root *root)
    {
#ifdef HAS_ROOT_EVAL
        Vdut___024root___eval(root);
#else
        top->eval();
#endif
    }

    // Out of line, so that dut_run holds one copy of the design.
    __attribute__((noinline)) void settle()
    {
        eval(top->rootp);
    }

    // Nothing acts on a falling edge, so unless inputs have changed it is enough to have seen one.
    void fall(Vdut___024root *root, bool inputs_changed)
    {
#ifdef LAST_CLOCK
        if (!inputs_changed) {
            root->LAST_CLOCK = 0;
            return;
        }
#endif
        top->clk_i = 0;
        settle();
        dump();
        top->clk_i = 1;
    }

#ifdef HAS_PLAIN_SCHEDULE
    // The triggers are copied one by one, as they were written: a wider read would stall.
    static void run_triggered(Vdut___024root *root)
    {
        for (size_t i = 0; i < sizeof root->__VactTriggered; i++)
            root->__VnbaTriggered.at(i) = root->__VactTriggered.at(i);
        Vdut___024root___eval_nba(root);
    }

    __attribute__((noinline)) void follow_pins(Vdut___024root *root)
    {
        run_triggered(root);
        settle();
    }

    // The inputs have settled at the falling edge, so only the clocked blocks are left to run, and
    // the panels if that moves their pins. The two levels are set for the compiler to know them.
    void rise(Vdut___024root *root)
    {
        root->LAST_CLOCK = 0;
        root->clk_i = 1;
        Vdut___024root___eval_triggers__act(root);
        run_triggered(root);
        Vdut___024root___eval_triggers__act(root);
        if (VL_UNLIKELY(root->__VactTriggered.any()))
            follow_pins(root);
    }
#else
    void rise(Vdut___024root *root)
    {
        eval(root);
        dump();
    }
#endif

    void dump()
    {
#if VM_TRACE
        if (options.waves)
            trace->dump(context.time());
#endif
    }

    // Watched ports side by side, so that one comparison tells of any change.
    uint64_t watched_levels() const
    {
        uint64_t levels = 0;
        for (int i = 0; i < watch_count; i++)
            levels = levels << 8 | *watched[i];
        return levels;
    }

    void load(int random_seed);
    void finish();
};

void dut_settle(dut *design)
{
    design->settle();
}

// Inlining the scheduler, with the clock level known, folds most of it away.
#ifndef LARGE_DESIGN
__attribute__((flatten))
#endif
uint64_t
dut_run(dut *design, uint64_t cycles)
{
    const auto hz = static_cast<uint64_t>(design->options.clk_hz);
    const uint64_t period_ps = design->period_ps;
    const uint64_t remainder = design->remainder;
    const uint64_t levels = design->watched_levels();
    Vdut___024root *const root = design->top->rootp;
    VerilatedContext &context = design->context;
    uint64_t carried = design->carried;
    uint64_t done = 0;
    while (done < cycles) {
        context.timeInc(period_ps / 2);
        design->fall(root, done == 0);

        context.timeInc(period_ps - period_ps / 2);
        carried += remainder;
        if (carried >= hz) {
            carried -= hz;
            context.timeInc(1);
        }
        design->rise(root);
        done++;
        if (design->watched_levels() != levels)
            break;
    }
    design->carried = carried;
    design->cycles += done;
    return done;
}

uint64_t dut_cycles(const dut *design)
{
    return design->cycles;
}

int64_t dut_time_ns(const dut *design)
{
    return static_cast<int64_t>(design->context.time() / 1000);
}

// What follows here and in the unit runs once for each load, and is not worth optimising.
#ifdef HAS_ROOT_EVAL
#pragma GCC optimize("O0")
#pragma GCC diagnostic ignored "-Wattributes"
#endif

void dut::load(int random_seed)
{
    // A random start would count as a toggle.
    context.randReset(random_seed && !options.coverage ? 2 : 0);
    context.randSeed(random_seed);
    // A current Verilator takes a model into its context at time zero only.
    const uint64_t now = context.time();
    context.time(0);
    top = std::make_unique<Vdut>(&context);
    context.time(now);
    watch_count = 0;
#define PORT(port) top->port = 0;
#include "ports.inc"
#undef PORT
#if VM_TRACE
    if (options.waves) {
        trace = std::make_unique<VerilatedVcdC>();
        top->trace(trace.get(), 99);
        trace->set_time_unit("1ps");
        trace->set_time_resolution("1ps");
        trace->open(options.waves);
    }
#endif
    top->eval();
    dump();
}

void dut::finish()
{
    top->final();
#if VM_TRACE
    trace.reset();
#endif
}

dut *dut_open(const dut_options *options)
{
    auto *design = new dut;
    design->options = *options;
    design->period_ps = ps_per_second / static_cast<uint64_t>(options->clk_hz);
    design->remainder = ps_per_second % static_cast<uint64_t>(options->clk_hz);
    design->context.threads(1);
    design->context.traceEverOn(options->waves != nullptr);
    design->load(options->random_seed);
    return design;
}

const char *dut_settings(void)
{
    return
#include "settings.inc"
        ;
}

bool dut_reload(dut *design, int random_seed)
{
    if (design->options.coverage)
        return false;
    design->finish();
    design->top.reset();
    design->load(random_seed);
    return true;
}

void dut_close(dut *design)
{
    design->finish();
#if VM_COVERAGE
    if (design->options.coverage)
        design->context.coveragep()->write(design->options.coverage);
#endif
    delete design;
}

void *dut_port(dut *design, const char *name, size_t size)
{
#define PORT(port)                                                                                 \
    if (std::strcmp(name, #port) == 0 && size == sizeof design->top->port)                         \
        return &design->top->port;
#include "ports.inc"
#undef PORT
    std::fprintf(stderr, "the design has no port %s of %zu bytes\n", name, size);
    std::exit(2);
}

void dut_watch(dut *design, const uint8_t *port)
{
    if (design->watch_count == watch_limit) {
        std::fprintf(stderr, "at most %d ports can be watched\n", watch_limit);
        std::exit(2);
    }
    design->watched[design->watch_count++] = port;
}
