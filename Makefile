# `make` builds build/lcmqc, `make demo` shows it at work, `make test` tests it.
# Each part of the project adds its own targets in mk/.

VERSION := 0.1.0
BUILD ?= build
LAYERS := base domain specs fixtures db reports station

# Goals that a user types first install what they lack, then build on every core.
SUBMAKE = $(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

CFLAGS ?= -O2 -g1
WARNINGS := -Wall -Wextra -Werror -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
	-Wno-format-nonliteral -Wvla -Wno-missing-field-initializers
LANGUAGE := -std=c11 -D_GNU_SOURCE -iquote . -isystem /usr/include/postgresql \
	-isystem /usr/include/freetype2 -pthread -DLCMQC_VERSION='"$(VERSION)"'
HARDENING := -D_FORTIFY_SOURCE=2 -fstack-protector-strong -fstack-clash-protection -fPIE
LINK_HARDENING := -pie -Wl,-z,relro,-z,now,-z,noexecstack
SANITIZE := -Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
LIBS := -pthread -Wl,--as-needed -lgpiod -lsqlite3 -lhpdf -lyaml -lgmp -ljansson -lutf8proc \
	-lmicrohttpd -lsodium -lpq -lqrencode -lxlsxwriter -lzip -lexpat -lfreexl -lfreetype -lpng \
	-ljpeg -lz -lm

# A 32-bit system must be asked for dates past 2038 and files over 2 GB, and the 32-bit Pi OS has
# 64-bit atomics only in a library. Elsewhere these flags would rename calls that tests stand in for.
ifeq ($(shell echo __SIZEOF_LONG__ | $(CC) -E -P - 2>/dev/null),4)
LANGUAGE += -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64
LIBS += -latomic
endif

MAIN := station/cli/main.c
SOURCES := $(filter-out $(MAIN),$(sort $(shell find $(LAYERS) -name '*.c')))
OBJECTS := $(SOURCES:%.c=$(BUILD)/release/%.o)
CHECKED_OBJECTS := $(SOURCES:%.c=$(BUILD)/checked/%.o)
CHECKED_PARTS := $(addprefix $(BUILD)/checked/,tests/checked/settings.o lcmqc.a)

# The tests start the program thousands of times, and at a fixed address it need not first adjust the
# 370,000 pointers in the sanitizers' tables. gold links it in a third of the time.
CHECKED_LINKER := $(shell $(CC) -fuse-ld=gold -Wl,--version >/dev/null 2>&1 && echo -fuse-ld=gold)
LINK_CHECKED = $(CC) $(SANITIZE) -no-pie $(CHECKED_LINKER) $(LDFLAGS)

.PHONY: all program clean
.SECONDARY:
.DELETE_ON_ERROR:

all:
	@scripts/install-packages build
	@$(SUBMAKE) program

program: $(BUILD)/lcmqc

$(BUILD)/release/%.o: %.c
	@mkdir -p $(@D)
	@echo "  cc  $<"
	@$(CC) $(LANGUAGE) $(WARNINGS) $(HARDENING) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/checked/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(SANITIZE) -MMD -MP -c $< -o $@

# The assembler reads this file, so the compiler's list of dependencies lacks it.
$(foreach kind,release checked fuzz,$(BUILD)/$(kind)/base/tables/words.o): languages/lists/words.yaml

$(BUILD)/release/lcmqc.a: $(OBJECTS)
$(BUILD)/checked/lcmqc.a: $(CHECKED_OBJECTS)
$(BUILD)/%.a:
	@rm -f $@
	@$(AR) rcsT $@ $^

$(BUILD)/lcmqc: $(BUILD)/release/$(MAIN:.c=.o) $(BUILD)/release/lcmqc.a
	@echo "  ld  $@"
	@$(CC) $(LINK_HARDENING) $(LDFLAGS) $^ $(LIBS) -o $@

# The same program under ASan and UBSan, which the end-to-end tests run.
$(BUILD)/lcmqc-checked: $(BUILD)/checked/$(MAIN:.c=.o) $(CHECKED_PARTS)
	@$(LINK_CHECKED) $^ $(LIBS) -o $@

clean:
	rm -rf $(BUILD)

include $(sort $(wildcard mk/*.mk))
-include $(shell find $(BUILD)/release $(BUILD)/checked -name '*.d' 2>/dev/null)
