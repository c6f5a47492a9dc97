# The bench's own tests: set-ups over RTL with planted bugs, and two that write traces.
BUGS := $(OUT)/bugs
BUGGED_RTL := $(RTL:%=$(BUGS)/%)
$(BUGS)/rtl/%.v: rtl/%.v bench/sim/test/bugs.sed
	@mkdir -p $(@D) && sed -f bench/sim/test/bugs.sed $< >$@

BUGGED := $(addprefix $(BUGS)/sim/,char-polls i2c-fast chars-40x2 chars-cv4161b wishbone-c204 axi-segments board-other \
    backpack-1mhz chars-backpack char-slow-pins backpack-powered-early chars-backpack-16x1 wishbone-segments \
    i2c-powered-early board-backpack-8x1)
$(BUGGED:=.words): $(BUGS)/sim/%.words: bench/sim/setups.txt scripts/setup-words.sh
	@scripts/setup-words.sh $* $@
$(BUGGED:=.dut.o): %.dut.o: %.words $(BUGGED_RTL) $(SETUP_NEEDS)
	@$(call verilate_setup,-Ibench/sim/test)
$(BUGGED): %: %.dut.o $(call objects,bench/measure/mutation/*.c) $(PROGRAM_NEEDS)
	@$(link_setup)

.PHONY: traced-designs
traced-designs:
	+@$(MAKE) -s FLAVOUR=waves $(addprefix $(BUILD)/waves/sim/,char-default+CLK_HZ.1000000+BUS_WIDTH.8 i2c-standard-1mhz)

SIM_TEST_NEEDS += $(BUGGED) $(OUT)/suite traced-designs

$(OUT)/sim-tests: $(call objects,bench/sim/test/*.c) $(SHELL_HELPER) $(BENCH_LIBS)
	@$(link_tests)

.PHONY: test-sim
TEST_STEPS += test-sim
test-sim:
	+@$(call with,build sigrok sim synth test,$(BUILD)/lcdbench $(OUT)/sim-tests $(SIM_TEST_NEEDS))
	@$(OUT)/sim-tests
