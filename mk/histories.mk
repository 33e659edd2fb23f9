# Random histories against a model; see tests/histories/main.c. `make test` plays a few under the
# sanitizers, and `make torture` or `make histories` 10,000. `make history SEED=7` tells one, with
# ON=postgres on a server. `make mutants` takes each mend out, or with M=word some, to see one break.

HISTORY_OBJECTS := $(patsubst %.c,%.o,$(wildcard tests/histories/*.c) $(MAIN))
HISTORY_WRAPS = -Wl,--wrap=main \
	$(shell sed -n 's/^WRAP(\(.*\));$$/-Wl,--wrap=\1/p' $(wildcard tests/histories/*.c))
HISTORY_LINK = $(CC) $(LINK_HARDENING) $(LDFLAGS) $(HISTORY_WRAPS)
HISTORY_PARTS := $(HISTORY_OBJECTS:%=$(BUILD)/release/%) $(BUILD)/release/lcmqc.a
WITH_QUICK_POSTGRES := LCMQC_PG_OPTIONS="-c fsync=off" scripts/with-postgres
SUPPLIER_SEED := 1000000

.PHONY: histories histories-program histories-quick history mutants

$(BUILD)/histories: $(HISTORY_PARTS)
	@$(HISTORY_LINK) $^ $(LIBS) -o $@

$(BUILD)/histories-checked: $(HISTORY_OBJECTS:%=$(BUILD)/checked/%) $(CHECKED_PARTS)
	@$(LINK_CHECKED) $(HISTORY_WRAPS) $^ $(LIBS) -o $@

histories-program:
	@scripts/install-packages build test
	@$(SUBMAKE) $(BUILD)/histories

test-programs: $(if $(T),,$(BUILD)/histories-checked)
test-suites: histories-quick
histories-quick: $(BUILD)/histories-checked
	@$< 24
	@$< 2 $(SUPPLIER_SEED)
	@$(WITH_QUICK_POSTGRES) $< 6

torture: histories
histories: histories-program
	@$(BUILD)/histories --counts 9000
	@$(BUILD)/histories --counts 500 $(SUPPLIER_SEED)
	@$(WITH_QUICK_POSTGRES) $(BUILD)/histories --counts 500

history: histories-program
	@$(if $(ON),$(WITH_QUICK_POSTGRES)) $(BUILD)/histories --tell 1 $(SEED)

mutants: export COMPILE = $(CC) $(subst ',,$(LANGUAGE)) $(HARDENING) $(CPPFLAGS) $(CFLAGS)
mutants: export LINK = $(HISTORY_LINK)
mutants: export LIBRARIES = $(HISTORY_PARTS) $(LIBS)
mutants: histories-program
	@tests/histories/try-mutants $(BUILD) "$(M)"
