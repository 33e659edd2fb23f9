# `make test-arm64` cross-builds build/arm64/lcmqc for a 64-bit Raspberry Pi, and runs the unit tests
# under qemu-user. They have UBSan alone there, as ASan does not work under that emulator.

ARM64 := $(BUILD)/arm64
SYSROOT := $(abspath $(ARM64))/sysroot
EMULATOR := qemu-aarch64 -L $(SYSROOT)
UNIT_TESTS := $(addprefix tests/,base/ domain/ specs/ fixtures/ db/ reports/ station/ fuzz/)

.PHONY: test-arm64 test-emulated

test-arm64:
	@scripts/install-packages build test arm64
	@$(SUBMAKE) $(ARM64)/lcmqc-emulated
	@$(SUBMAKE) test-emulated BUILD=$(ARM64) T="$(or $(T),$(UNIT_TESTS))" \
		CC="aarch64-linux-gnu-gcc --sysroot=$(SYSROOT)" AR=aarch64-linux-gnu-ar \
		SANITIZE="-Og -fsanitize=undefined -fno-sanitize-recover=all" LCMQC_EMULATOR="$(EMULATOR)"

# What the tests run in the program's place.
$(ARM64)/lcmqc-emulated: scripts/packages/build scripts/packages/test
	@scripts/fetch-sysroot arm64 $(SYSROOT)
	@printf '#!/bin/sh\nexec %s "$$@"\n' "$(EMULATOR) $(abspath $(ARM64))/lcmqc" >$@
	@chmod +x $@

.SECONDEXPANSION:
test-emulated: $(BUILD)/lcmqc $$(TEST_PROGRAMS)
	@scripts/run-tests $(BUILD) $(TEST_PROGRAMS)
