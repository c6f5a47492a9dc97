# Linters for C, shell and Verilog. The compiler's own warnings are errors in every build.
sources = $(shell find model bench rtl scripts .ci -type f \( $(1) \) 2>/dev/null | sort)
C_SOURCES = $(call sources,-name '*.c')
FORMATTED = $(call sources,-name '*.[ch]' -o -name '*.cpp')

.PHONY: format lint-format lint-tidy lint-shell lint-rtl
format: ## Lay out the C sources as `make lint` wants them
	@scripts/packages.sh lint && clang-format -i $(FORMATTED)

LINT_STEPS += lint-format lint-tidy lint-shell lint-rtl
lint-rtl:
	@scripts/lint-rtl.sh
lint-format:
	@clang-format --dry-run -Werror $(FORMATTED)
lint-shell:
	@shellcheck .ci/* $(call sources,-name '*.sh')
lint-tidy:
	+@$(call with,lint,-k $(C_SOURCES:%=$(BUILD)/tidy/%.ok))

$(BUILD)/tidy/%.ok: % .clang-tidy
	@mkdir -p $(@D)
	@$(CC) $(C_LANGUAGE) $(TIDY_FLAGS) -MM -MP -MT $@ $< >$@.d
	@clang-tidy --quiet $< -- $(C_LANGUAGE) $(TIDY_FLAGS) 2>&1 | sed '/warnings\? generated/d'
	@touch $@
-include $(shell find $(BUILD)/tidy -name '*.d' 2>/dev/null)
