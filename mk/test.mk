# Every tests/**/test_*.c and fuzz_*.c is a cmocka program, linked with tests/support/.
# `make test T=words` runs only those whose path holds one of the words.

ALL_TESTS := $(sort $(shell find tests -name 'test_*.c' -o -name 'fuzz_*.c'))
TESTS := $(if $(T),$(foreach test,$(ALL_TESTS),$(if $(strip \
	$(foreach word,$(T),$(findstring $(word),$(test)))),$(test))),$(ALL_TESTS))
TEST_PROGRAMS := $(TESTS:%.c=$(BUILD)/checked/%)

.PHONY: test test-programs test-suites test-notices

test:
	@scripts/install-packages build test
	@$(SUBMAKE) test-programs
	@scripts/run-tests $(BUILD) $(TEST_PROGRAMS)
	@$(if $(T),,$(SUBMAKE) --output-sync=target test-suites)
	@$(if $(T),,$(SUBMAKE) test-notices)

# Other files in mk/ hang on `test-programs` what their tests need built, and on `test-suites` any
# suite that is not a cmocka program; these run side by side, as they wait much. `test-notices` comes
# last, for what could not be tested.
test-programs: $(BUILD)/lcmqc-checked $(TEST_PROGRAMS)
test-suites test-notices:
	@:

$(BUILD)/checked/support.a: $(patsubst %.c,$(BUILD)/checked/%.o,$(wildcard tests/support/*.c))

$(TEST_PROGRAMS): %: %.o $(BUILD)/checked/support.a $(CHECKED_PARTS)
	@$(LINK_CHECKED) $(filter %.o,$^) $(filter %.a,$^) $(TEST_LIBS) -lcmocka $(LIBS) -o $@

$(addprefix $(BUILD)/checked/tests/,limits/test_limits e2e/test_accounts): | $(BUILD)/lcmqc
$(addprefix $(BUILD)/checked/tests/languages/,test_languages test_refusals): \
	$(patsubst %.c,$(BUILD)/checked/%.o,$(wildcard tests/languages/keys_*.c))
