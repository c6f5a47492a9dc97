# The bench. bench/sim/suite picks the runs; each set-up is a program of its own, $(OUT)/sim/NAME.

# The suite reads these from the environment, unexpanded, so that a path may hold any character.
SIM_VARIABLES := VECTORS PANEL BUS WAIT READS CLK_HZ OSC_KHZ I2C SEED OPS WAVES PICTURE FULL SCENARIO SETUP VERBOSE
$(foreach name,$(SIM_VARIABLES),$(eval export SIM_$(name) := $$(value $(name))))
unexport VECTORS
SUITE = SIM_BUILD=$(BUILD) SIM_OUT=$(OUT) SIM_FLAVOUR=$(FLAVOUR) SIM_JOBS=$(JOBS) $(OUT)/suite

# Nearly all of a run's time is spent in the design, so this is better compiled quickly.
$(BUILD)/opt/bench/sim/%.o: EXTRA_CFLAGS = -O1

HARNESS_MAIN := $(call objects,bench/sim/designs/*.c)
HARNESS_LIB := $(OUT)/libharness.a
ADAPTERS := $(call objects,bench/sim/designs/*/*.c)
$(HARNESS_LIB): $(call objects,$(patsubst %,bench/sim/%/*.c,common scoreboard harness hosts) rtl/driver/*.c)
$(OUT)/rtl/driver/lcdio.o: EXTRA_CFLAGS = -ffreestanding -nostdinc -isystem $(shell $(CC) -print-file-name=include)

# It checks the variables, so it is built first, and from no more than it needs: it draws no pictures.
$(OUT)/suite: $(filter-out %/film.o,$(call objects,bench/sim/suite/*.c bench/sim/common/settings.c \
    $(patsubst %,bench/lib/%/*.c,util panel vector generator))) $(MODEL_LIB)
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

# The stamp spares a run of the script for each set-up whose words an edit of the table left alone.
$(OUT)/sim/%.stamp: bench/sim/setups.txt scripts/setup-words.sh
	@scripts/setup-words.sh $* $(@:.stamp=.words) && touch $@
$(OUT)/sim/%.words: $(OUT)/sim/%.stamp ;

# The suite builds these itself. With LIST_STALE=1 it asks which of them need that.
unless_listing = $(if $(LIST_STALE),echo "stale $*",$(1))
$(OUT)/sim/%.dut.o: $(OUT)/sim/%.words $(SETUP_NEEDS)
	@$(call unless_listing,$(call verilate_setup))
$(OUT)/sim/%.dut.d: ;
$(OUT)/sim/%: $(OUT)/sim/%.dut.o $(PROGRAM_NEEDS)
	@$(call unless_listing,$(link_setup))

.PHONY: sim soak vectors run-suite
sim: ## RTL against the model; narrow with VECTORS, PANEL, BUS, WAIT, CLK_HZ, SETUP, SEED; WAVES=1 traces
ifeq ($(value WAVES),1)
	+@$(MAKE) FLAVOUR=waves run-suite
else
sim: run-suite
endif

SEEDS ?= 1-10
soak: export SIM_SEEDS := $(value SEEDS)
soak: ## Generated vectors and hosts for each of SEEDS=FIRST-LAST, on all cores
	+@$(MAKE) run-suite

# Under `make -j`, the suite's calls of make need the job server. Under `make -n`, it must not run.
SUITE_THAT_BUILDS = $(if $(findstring jobserver,$(MAKEFLAGS)),+)SIM_MAKE=$(MAKE) $(SUITE)
run-suite:
	@[[ $$SIM_SEEDS ]] || rm -f $(BUILD)/junit.xml; echo "preparing the suite"
	+@$(call with,build,PROGRESS=1 $(OUT)/suite)
	@$(SUITE) check && echo "preparing the bench"
	+@$(call with,sim,PROGRESS=1 $(RUNTIME)/libverilated.a $(DUT_NEEDS) $(PROGRAM_NEEDS))
	@mkdir -p $${SIM_PICTURE:+$(BUILD)/pictures} $(OUT)/data
	@$(SUITE_THAT_BUILDS) run

vectors: ## Write generated vectors to build/vectors/ (PANEL, SEED, OPS)
	+@$(call with,build,$(OUT)/suite)
	@$(SUITE) vectors

TEST_STEPS += sim
