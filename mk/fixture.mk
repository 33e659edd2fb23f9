# The real GPIO path with no hardware: libgpiod v1 and v2 over an ioctl shim in `make test` and
# `make bench`, and a real kernel in `make test-kernel`.

GPIOD2 := $(abspath $(BUILD))/libgpiod2
SHIM := $(BUILD)/gpio-shim.so
GPIOD2_LIBS = $(GPIOD2)/lib/libgpiod.so -Wl,-rpath,$(GPIOD2)/lib $(filter-out -lgpiod,$(LIBS))
TIDY_SKIP += tests/kernel/module/model_gpio.c

.PHONY: gpiod2-checked gpiod2-release gpiod-notice test-kernel

$(BUILD)/shared/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) -Og -fPIC -fvisibility=hidden -MMD -MP -c $< -o $@

$(BUILD)/shared/lcmqc.a: \
	$(patsubst %.c,$(BUILD)/shared/%.o,$(filter base/% domain/% specs/% fixtures/%,$(SOURCES)))

$(SHIM): $(patsubst %.c,$(BUILD)/shared/%.o,$(wildcard tests/board_model/*.c)) $(BUILD)/shared/lcmqc.a
	@$(CC) -shared -Wl,-z,defs $^ $(LIBS) -o $@

# The same program on libgpiod 2: with this object first, the archive's v1 object is never pulled in.
$(BUILD)/release/gpiod2.o: GPIOD2_FLAGS = $(HARDENING) $(CFLAGS)
$(BUILD)/checked/gpiod2.o: GPIOD2_FLAGS = $(SANITIZE)
$(BUILD)/%/gpiod2.o: fixtures/pins/gpiod_v2.c
	@$(CC) -isystem $(GPIOD2)/include $(LANGUAGE) $(WARNINGS) $(GPIOD2_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/lcmqc-gpiod2: $(addprefix $(BUILD)/release/,gpiod2.o $(MAIN:.c=.o) lcmqc.a)
	@$(CC) $(LINK_HARDENING) $(LDFLAGS) $^ $(GPIOD2_LIBS) -o $@

$(BUILD)/lcmqc-checked-gpiod2: $(addprefix $(BUILD)/checked/,gpiod2.o $(MAIN:.c=.o)) $(CHECKED_PARTS)
	@$(LINK_CHECKED) $^ $(GPIOD2_LIBS) -o $@

gpiod2-checked: $(BUILD)/lcmqc-checked
gpiod2-release: $(BUILD)/lcmqc
gpiod2-checked gpiod2-release:
	@scripts/fetch-libgpiod2 $(GPIOD2)
	@if [ ! -f $(GPIOD2).skipped ]; then $(MAKE) -s $<-gpiod2; fi

gpiod-notice:
	@if [ -f $(GPIOD2).skipped ]; then cat $(GPIOD2).skipped >&2; fi
test-notices: gpiod-notice

$(BUILD)/checked/tests/e2e/test_gpiod: | $(SHIM) gpiod2-checked
$(BUILD)/checked/tests/e2e/test_starter: | $(SHIM)
$(addprefix $(BUILD)/checked/tests/e2e/setup/,test_setup test_setup_faults): | $(SHIM)
$(BUILD)/checked/tests/e2e/test_meter_devices: | $(SHIM)
$(BUILD)/release/tests/bench/bench_nests: | $(SHIM)
$(BUILD)/release/tests/bench/bench_gpiod: | $(SHIM) gpiod2-release

# Without the v2 header there is nothing in this file for the linter to read.
$(BUILD)/tidy/fixtures/pins/gpiod_v2.ok: CPPFLAGS += -isystem $(GPIOD2)/include

$(BUILD)/board-server: $(addprefix $(BUILD)/release/,tests/kernel/board_server.o tests/kernel/i2c_board.o \
	tests/board_model/board_model.o tests/board_model/empty_nest.o tests/board_model/ina_model.o lcmqc.a)
	@$(CC) $(LINK_HARDENING) $(LDFLAGS) $^ $(LIBS) -o $@

test-kernel:
	@scripts/install-packages build kernel
	@$(SUBMAKE) $(BUILD)/lcmqc $(BUILD)/board-server $(BUILD)/vivid-trial gpiod2-release
	@rm -rf $(BUILD)/kernel/root
	@$(SUBMAKE) install-files DESTDIR=$(abspath $(BUILD))/kernel/root PREFIX=/usr
	@tests/kernel/run $(BUILD)

-include $(shell find $(BUILD)/shared -name '*.d' 2>/dev/null)
