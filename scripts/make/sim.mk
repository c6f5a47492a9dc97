# The bench. bench/sim/suite picks the runs; each set-up is a program of its own, $(OUT)/sim/NAME.

# The suite reads these from the environment, unexpanded, so that a path may hold any character.
SIM_VARIABLES := VECTORS PANEL BUS WAIT READS CLK_HZ OSC_KHZ I2C SEED OPS WAVES PICTURE FULL SCENARIO SETUP
$(foreach name,$(SIM_VARIABLES),$(eval export SIM_$(name) := $$(value $(name))))
unexport VECTORS
SUITE = SIM_BUILD=$(BUILD) SIM_OUT=$(OUT) SIM_FLAVOUR=$(FLAVOUR) SIM_JOBS=$(JOBS) $(OUT)/suite

HARNESS_MAIN := $(call objects,bench/sim/designs/*.c)
HARNESS_LIB := $(OUT)/libharness.a
ADAPTERS := $(call objects,bench/sim/designs/*/*.c)
$(HARNESS_LIB): $(call objects,$(patsubst %,bench/sim/%/*.c,common scoreboard harness hosts) rtl/driver/*.c)
$(OUT)/rtl/driver/lcdio.o: EXTRA_CFLAGS = -ffreestanding -nostdinc -isystem $(shell $(CC) -print-file-name=include)

$(OUT)/suite: $(call objects,bench/sim/suite/*.c bench/sim/common/settings.c) $(BENCH_LIBS)
	@$(CC) $(LINK_FLAGS) $^ $(BENCH_LDLIBS) -o $@

# STEM.words, STEM.dut.o and the program STEM belong together:
#
#   STEM.dut.o: STEM.words $(SETUP_NEEDS) RTL-OR-NETLIST
#   	@$(call verilate_setup,MORE FLAGS,netlist or nothing)
#   STEM: STEM.dut.o $(PROGRAM_NEEDS)
#   	@$(link_setup)
SETUP_NEEDS := bench/sim/harness/top.sv bench/sim/harness/ram_watch.sv bench/dpi/st7066u_panel.sv \
    bench/dpi/pcf8576_panel.sv scripts/design-headers.sh $(DUT_NEEDS)
PROGRAM_NEEDS := $(HARNESS_MAIN) $(ADAPTERS) $(HARNESS_LIB) $(DUT_LIBS)
verilate_setup = scripts/design-headers.sh $(basename $@) "$(strip $(file <$(@:.dut.o=.words)))" $(2) && \
    $(call verilate,top,-I$(basename $@) -DLCDBENCH_RAM_WATCH -y rtl/boards -y bench/sim/designs/$(call design_of,$(@:.dut.o=)) $(1),\
    rtl/% bench/sim/designs/%)
design_of = $(patsubst design=%,%,$(filter design=%,$(file <$(1).words)))
link_setup = $(call link_dut_without,$(filter-out $(OUT)/bench/sim/designs/$(call design_of,$@)/%,$(ADAPTERS)))

$(OUT)/sim/%.words: bench/sim/setups.txt scripts/setup-words.sh
	@scripts/setup-words.sh $* $@
$(OUT)/sim/%.dut.o: $(OUT)/sim/%.words $(SETUP_NEEDS)
	@$(call verilate_setup)
$(OUT)/sim/%.dut.d: ;
$(OUT)/sim/%: $(OUT)/sim/%.dut.o $(PROGRAM_NEEDS)
	@echo "built $@" && $(link_setup)

.PHONY: sim soak vectors run-suite
sim: ## RTL against the model; narrow with VECTORS, PANEL, BUS, WAIT, CLK_HZ, SETUP, SEED; WAVES=1 traces
	+@$(MAKE) $(if $(filter 1,$(WAVES)),FLAVOUR=waves) run-suite

SEEDS ?= 1-10
soak: export SIM_SEEDS := $(value SEEDS)
soak: ## Generated vectors and hosts for each of SEEDS=FIRST-LAST, on all cores
	+@$(MAKE) run-suite

run-suite:
	+@$(call with,build sim,$(DUT_NEEDS) $(DUT_LIBS) $(OUT)/suite)
	+@programs=$$($(SUITE) programs | awk '!seen[$$0]++') && $(call with,sim,$(OUT)/suite $$programs)
	@mkdir -p $(if $(PICTURE),$(BUILD)/pictures) $(OUT)/data && $(SUITE) run

vectors: ## Write generated vectors to build/vectors/ (PANEL, SEED, OPS)
	+@$(call with,build,$(OUT)/suite)
	@$(SUITE) vectors

TEST_STEPS += sim
