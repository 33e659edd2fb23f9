# The tests that touch a database run a second time, on a private PostgreSQL server.

TORTURE := $(BUILD)/checked/tests/torture/test_torture
WITH_DATABASE := db/% e2e/% station/%
# These are about pins and meters. What a fixture stores is in test_golden, test_fixture and test_clock.
ONLY_FIXTURE := e2e/setup/% $(addprefix e2e/test_,gpiod meter_devices recording supply_mishaps)
ON_POSTGRES = $(filter-out $(addprefix $(BUILD)/checked/tests/,$(ONLY_FIXTURE)), \
	$(filter $(addprefix $(BUILD)/checked/tests/,$(WITH_DATABASE)),$(TEST_PROGRAMS)))

.PHONY: test-postgres torture

test-programs: $(BUILD)/mishap.so
test-suites: test-postgres

$(BUILD)/mishap.so: tests/torture/mishap.c
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(WARNINGS) -O1 -shared -fPIC $< -o $@

# The torture test crashes its server, so it gets one to itself.
test-postgres:
	@echo "On PostgreSQL:"
	@LCMQC_PG_OPTIONS="-c fsync=off" scripts/with-postgres scripts/run-tests $(BUILD) $(ON_POSTGRES)
	@$(if $(T),,scripts/with-postgres scripts/run-tests $(BUILD) $(TORTURE))

torture:
	@scripts/install-packages build test
	@$(SUBMAKE) $(BUILD)/lcmqc $(BUILD)/mishap.so $(TORTURE)
	@export LCMQC_TORTURE=1 LCMQC=$(abspath $(BUILD))/lcmqc LCMQC_BUILD=$(abspath $(BUILD)); \
		$(TORTURE) && scripts/with-postgres $(TORTURE)
