# The C libraries, the lcdbench tool and their Criterion tests.

CC := gcc
# On Skylake processors, branches that cross 32 bytes cost a simulation a tenth of its speed.
# Keeping them apart makes the large designs up to twice as slow on AMD's.
ALIGN_gcc_GenuineIntel := -Wa,-mbranches-within-32B-boundaries
ALIGN := $(ALIGN_$(CC)_$(shell grep -som1 GenuineIntel /proc/cpuinfo))

# Each flavour builds in its own folder: opt, san (ASan and UBSan), cov (coverage), waves (traces).
FLAVOUR ?= opt
OUT := $(BUILD)/$(FLAVOUR)
FLAGS_opt := -O2 $(ALIGN)
FLAGS_waves := -O2
FLAGS_san := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS_cov := -O1 $(ALIGN)
MODEL_FLAGS_cov := -O0 --coverage
LINK_cov := --coverage

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
C_LANGUAGE := -std=c11 -Imodel/include -Ibench -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE
WERROR ?= -Werror
BENCH_LDLIBS := -lpng -lgif -lcjson -lm
LINK_FLAGS = $(FLAGS_$(FLAVOUR)) $(LINK_$(FLAVOUR)) $(LDFLAGS)

objects = $(patsubst %.c,$(OUT)/%.o,$(wildcard $(1)))
BENCH_LIB_DIRS := $(addprefix bench/lib/,util panel vector generator picture)
TOOL_LIB_DIRS := $(addprefix bench/tool/,capture check port)
MODEL_LIB := $(OUT)/liblcdmodel.a
SIM_LIBS := $(OUT)/libbench.a $(MODEL_LIB)
BENCH_LIBS := $(OUT)/libtool.a $(SIM_LIBS)

# A line of a recipe, which tells of its target if PROGRESS is set.
progress = $(if $(PROGRESS),echo "built $@")

$(OUT)/model/src/%.o: EXTRA_CFLAGS = -fPIC -fno-semantic-interposition $(MODEL_FLAGS_$(FLAVOUR))
$(BUILD)/opt/bench/tool/capture/%.o: EXTRA_CFLAGS = -O3
$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(C_LANGUAGE) -g $(WARNINGS) $(WERROR) $(FLAGS_$(FLAVOUR)) $(EXTRA_CFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
-include $(shell find $(OUT)/model $(OUT)/bench $(OUT)/rtl -name '*.d' 2>/dev/null)

$(OUT)/%.a:
	@rm -f $@ && $(AR) rcs $@ $^
	@$(progress)
$(MODEL_LIB): $(call objects,model/src/*.c)
$(OUT)/libbench.a: $(call objects,$(BENCH_LIB_DIRS:=/*.c))
$(OUT)/libtool.a: $(call objects,$(TOOL_LIB_DIRS:=/*.c))

$(OUT)/lcdbench: $(call objects,bench/tool/*.c) $(BENCH_LIBS)
	@$(CC) $(LINK_FLAGS) $^ $(BENCH_LDLIBS) -o $@
$(BUILD)/lcdbench $(BUILD)/liblcdmodel.a: $(BUILD)/%: $(BUILD)/opt/%
	@cp -f $< $@.tmp && mv -f $@.tmp $@

# Recipe for a Criterion program. Tests find build output through the variable BUILD.
link_tests = $(CC) $(LINK_FLAGS) $^ $(BENCH_LDLIBS) -lcriterion -o $@
export BUILD
SHELL_HELPER := $(call objects,bench/lib/test/shell.c)
FAULT_LOG_AND_TESTS := $(patsubst %,bench/sim/%.c,common/* scoreboard/fault_* scoreboard/test/*)
$(OUT)/unit-tests: $(call objects,model/test/*.c rtl/driver/*.c rtl/driver/test/*.c $(BENCH_LIB_DIRS:=/test/*.c) \
    $(TOOL_LIB_DIRS:=/test/*.c) $(FAULT_LOG_AND_TESTS)) $(SHELL_HELPER) $(BENCH_LIBS)
	@$(link_tests)
$(OUT)/tool-tests: $(call objects,bench/tool/test/*.c) $(SHELL_HELPER) $(BENCH_LIBS)
	@$(link_tests)

.PHONY: all test-unit test-sanitized test-tool
all: ## Build build/lcdbench and build/liblcdmodel.a
	+@$(call with,build sigrok,$(BUILD)/lcdbench $(BUILD)/liblcdmodel.a)

TEST_STEPS += test-unit test-sanitized test-tool
test-unit:
	+@$(call with,build test,$(OUT)/unit-tests)
	@$(OUT)/unit-tests
test-sanitized:
	+@$(MAKE) FLAVOUR=san test-unit
	+@$(call with,build sigrok,FLAVOUR=san $(BUILD)/san/lcdbench) && $(call with,test,$(OUT)/tool-tests)
	@BUILD=$(BUILD)/san ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 \
	    $(OUT)/tool-tests --filter '@(check_*|picture|run)/*'
test-tool:
	+@$(call with,build sigrok test,$(BUILD)/lcdbench $(OUT)/tool-tests)
	@$(OUT)/tool-tests
