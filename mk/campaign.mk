# `make campaign` injects every fault into every shipped model; `make test` runs a seeded part.
# `make campaign CAMPAIGN="--misses my-model.yaml"` takes other models, and lists what is not located.

CAMPAIGN_OBJECTS := $(patsubst %.c,%.o,$(wildcard tests/campaign/*.c) tests/support/sim_unit.c)

.PHONY: campaign campaign-quick

campaign:
	@scripts/install-packages build
	@$(SUBMAKE) $(BUILD)/campaign
	@$(BUILD)/campaign $(CAMPAIGN)

campaign-quick: $(BUILD)/campaign-checked
	@$< --quick
	@$< --quick specs/templates/st7032-16x2.yaml | grep -x 'Every goal is met.' >/dev/null

$(BUILD)/campaign: $(CAMPAIGN_OBJECTS:%=$(BUILD)/release/%) $(BUILD)/release/lcmqc.a
	@$(CC) $(LINK_HARDENING) $(LDFLAGS) $^ $(LIBS) -o $@

$(BUILD)/campaign-checked: $(CAMPAIGN_OBJECTS:%=$(BUILD)/checked/%) $(CHECKED_PARTS)
	@$(LINK_CHECKED) $^ $(LIBS) -o $@

test-programs: $(if $(T),,$(BUILD)/campaign-checked)
test-suites: campaign-quick

# simavr is under the GPL, so only this test links it.
$(BUILD)/checked/tests/fixtures/test_simavr: TEST_LIBS := -lsimavrparts -lsimavr -lelf
$(BUILD)/checked/tests/fixtures/test_simavr.o $(BUILD)/tidy/tests/fixtures/test_simavr.ok: \
	CPPFLAGS += -isystem /usr/include/simavr
