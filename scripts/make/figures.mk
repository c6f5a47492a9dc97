# Size and speed.
AREA_REPORTS = $(patsubst %,$(BUILD)/area/%.txt,$(shell awk '!/^\#/ { print $$1 }' scripts/area-limits.txt))
$(BUILD)/area/%.txt: $(RTL) scripts/area.sh scripts/area-limits.txt
	@mkdir -p $(@D) && scripts/area.sh $(@D) $* >$@ || { cat $@; false; }

.PHONY: area bench
area: ## Cells, block RAM and Fmax of each core; fails on a regression
	+@$(call with,synth,-k $(AREA_REPORTS))
	@cat $(AREA_REPORTS)

SPEED := $(OUT)/speed
$(SPEED)/pace.dut.o: bench/measure/speed/pace_top.sv $(DPI_PANELS) $(RTL) $(DUT_NEEDS)
	@$(call verilate,pace_top)
$(SPEED)/report: $(SPEED)/pace.dut.o $(filter-out %/bare.o,$(call objects,bench/measure/speed/*.c)) $(HARNESS_LIB) $(DUT_LIBS)
	@$(link_dut)

# The master with nothing around it: in Verilator's own loop, and in the harness's quicker one.
$(SPEED)/bare-plain.dut.o: private DEFINES_opt := -DPLAIN_EVAL
# Its scheduler needs this to be at its best. Read as one word, its triggers would stall the processor.
# It reads runtime.h itself, as GCC 12 crashes at -O3 on a header precompiled at -O1.
$(SPEED)/bare-plain.dut.o: private TUNING_opt := -O3 -fno-tree-vectorize -fno-store-merging -fno-tree-loop-distribute-patterns \
    -iquote bench/sim/verilator
$(SPEED)/bare-plain.dut.o $(SPEED)/bare-quick.dut.o: rtl/st7066u_master.v | $(DUT_NEEDS)
	@$(call verilate,st7066u_master)
# Verilator's own loop calls the runtime in every cycle.
$(RUNTIME)/optimised.o: $(RUNTIME)/version
	@$(call compile_runtime,-O1)
$(SPEED)/bare-plain: $(RUNTIME)/optimised.o
$(SPEED)/bare-plain $(SPEED)/bare-quick: %: %.dut.o $(call objects,bench/measure/speed/bare.c) $(DUT_LIBS)
	@$(link_dut)

# 0 is without a panel.
COST_BENCHES := $(foreach panel,0 1,$(SPEED)/cost-$(panel)-icarus $(SPEED)/cost-$(panel)-ghdl)
$(SPEED)/cost-%-icarus: bench/measure/speed/cost/cost.sv FORCE
	@$(simulate) -Pcost.WITH_PANEL=$*
$(SPEED)/cost-%-ghdl: bench/measure/speed/cost/cost.vhd FORCE
	@$(simulate) -gWITH_PANEL=$*

BENCHED := $(SPEED)/report $(OUT)/sim/char-default $(SPEED)/bare-plain $(SPEED)/bare-quick $(OUT)/lcdbench
bench: ## Measure the speed of the masters, the simulation, the panels, the model and the capture reader
	+@$(MAKE) panels && $(call with,build sim test,$(BENCHED) $(COST_BENCHES))
	@$(BENCHED) $(SPEED)
