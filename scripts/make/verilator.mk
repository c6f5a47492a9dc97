# Verilator builds. All share one runtime library and one precompiled header for each flavour.
#
#   $(OUT)/NAME.dut.o: SOURCES $(DUT_NEEDS)
#   	@$(call verilate,TOP,MORE FLAGS)
#   $(OUT)/NAME: $(OUT)/NAME.dut.o C-OBJECTS $(DUT_LIBS)
#   	@$(link_dut)

RUNTIME := $(OUT)/verilated
# For recipes only: Verilator may not be installed yet.
VERILATOR_HOME = $(lastword $(file <$(RUNTIME)/version))
VERILATOR_INCLUDE = $(VERILATOR_HOME)/include
RTL := $(wildcard rtl/*.v)
DPI_PANELS := $(wildcard bench/dpi/*.sv)
DPI_LIB := $(OUT)/liblcddpi.a
DUT_NEEDS := $(RUNTIME)/runtime.h.gch scripts/verilate.sh scripts/design-traits.awk \
    bench/sim/verilator/shim.cpp bench/sim/verilator/dut.h
DUT_LIBS := $(DPI_LIB) $(RUNTIME)/libverilated.a $(SIM_LIBS)

VERILATE_waves := --trace
# Splitting a block can part a counter from the function call that its branch depends on.
VERILATE_cov := --coverage-line --coverage-toggle -fno-split
DEFINES_waves := -DVM_TRACE=1
DEFINES_cov := -DVM_COVERAGE=1
RUNTIME_PARTS_waves := verilated_vcd_c
RUNTIME_PARTS_cov := verilated_cov
# Optimised further, a design takes longer to compile, and runs no faster.
TUNING_opt := -O1
# Little changes from one cycle to the next, so a branch is predicted, and beats working out both arms.
TUNING_opt += -fno-if-conversion -fno-if-conversion2
# Only traces and coverage counts call the runtime in every cycle.
RUNTIME_TUNING := $(if $(RUNTIME_PARTS_$(FLAVOUR)),-O1,-O0)
DUT_CXX = g++ -std=c++17 $(FLAGS_$(FLAVOUR)) $(TUNING_$(FLAVOUR)) $(DEFINES_$(FLAVOUR)) -Ibench -I$(RUNTIME) \
    -isystem $(VERILATOR_INCLUDE) -isystem $(VERILATOR_INCLUDE)/vltstd

# A third argument has patterns for the prerequisites that Verilator is to find by itself.
verilate = CXX="$(DUT_CXX)" VERILATOR_HOME=$(VERILATOR_HOME) scripts/verilate.sh $@ $(1) $(VERILATE_$(FLAVOUR)) $(2) \
    $(filter-out $(3),$(filter %.vlt %.v %.sv,$^))
QUICK_LINKER := $(if $(wildcard $(addsuffix /ld.gold,$(subst :, ,$(PATH)))),-fuse-ld=gold)
link_dut_without = g++ $(QUICK_LINKER) $(LINK_FLAGS) $(filter-out $(1),$(filter %.o,$^)) $(filter %.a,$^) $(BENCH_LDLIBS) -pthread -o $@
link_dut = $(call link_dut_without,)

# verilate.sh notes which files a design has taken.
-include $(shell find $(BUILD) -maxdepth 4 -name pypi -prune -o -name '*.dut.d' -print 2>/dev/null)

# Another Verilator on the PATH rebuilds all that the last one made. The suite's own calls of
# make come just after this has been checked.
$(RUNTIME)/version: $(if $(SHARED_PARTS_ARE_BUILT),,FORCE)
	@$(call keep_output,verilator --version && verilator --getenv VERILATOR_ROOT)
$(RUNTIME)/runtime.h.gch: bench/sim/verilator/runtime.h $(RUNTIME)/version
	@$(DUT_CXX) -x c++-header $< -o $@
	@$(progress)
# One unit, since its parts spend most of their time in the same headers.
compile_runtime = printf '\#include "%s.cpp"\n' verilated verilated_threads $(RUNTIME_PARTS_$(FLAVOUR)) | \
    $(DUT_CXX) $(1) -x c++ -c - -o $@
$(RUNTIME)/runtime.o: $(RUNTIME)/version
	@$(call compile_runtime,$(RUNTIME_TUNING))
$(RUNTIME)/libverilated.a: $(RUNTIME)/runtime.o
$(call objects,bench/dpi/*.c): EXTRA_CFLAGS = -fPIC
# It takes the reader of glass files along, whose names must not clash with a user's.
$(OUT)/lcddpi.o: $(call objects,bench/dpi/*.c bench/lib/panel/*.c $(patsubst %,bench/lib/util/%.c,error escape lines))
	@$(LD) -r $^ -o $@ && objcopy --wildcard --keep-global-symbol='lcd_*' $@
$(DPI_LIB): $(OUT)/lcddpi.o
