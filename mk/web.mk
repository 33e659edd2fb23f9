# The web page: building it in, testing it in Chromium, and linting it.

PAGE := $(sort $(shell find station/web/page -type f ! -name '*.d.ts'))
API_PARTS := $(sort $(wildcard station/web/openapi/*.yaml))
SCRIPTED := station/web/page tests/browser eslint.config.js
NODE_TOOLS := node_modules/.package-lock.json

.PHONY: test-browser lint-page format-page bench-page

$(BUILD)/openapi.yaml: scripts/join-openapi $(API_PARTS)
	@mkdir -p $(@D)
	@$^ >$@

# For each file its name and then its text, each with a NUL. The folders are named for the sake of a
# file that was removed.
$(BUILD)/page.bin: $(PAGE) $(BUILD)/openapi.yaml $(sort $(dir $(PAGE))) mk/drop-comments.sed
	@for file in $(filter-out %/ %.sed,$^); do \
		name=$${file#station/web/page/}; printf '%s\0' "$${name#$(BUILD)/}"; \
		case $$file in *.js) sed -Ef mk/drop-comments.sed "$$file";; *) cat "$$file";; esac; \
		printf '\0'; \
	done >$@

# The assembler reads this file, so the compiler's list of dependencies lacks it.
ASSET_OBJECTS := $(foreach kind,release checked fuzz,$(BUILD)/$(kind)/station/web/assets.o)
$(ASSET_OBJECTS): $(BUILD)/page.bin
$(ASSET_OBJECTS) $(BUILD)/tidy/station/web/assets.ok: CPPFLAGS += -DPAGE_FILE='"$(BUILD)/page.bin"'

$(NODE_TOOLS): package-lock.json
	@command -v npm >/dev/null || scripts/install-packages node
	@echo "Installing the page's test tools from npm into node_modules/"
	@npm ci --no-audit --no-fund --ignore-scripts --loglevel=error

test-suites: test-browser
test-browser: $(BUILD)/lcmqc-checked $(BUILD)/lcmqc $(SHIM) $(NODE_TOOLS)
	@scripts/install-packages test
	@echo "In Chromium:"
	@LCMQC=$(abspath $<) LCMQC_BUILD=$(abspath $(BUILD)) node --test --test-reporter=spec \
		--test-concurrency=2 $(sort $(wildcard tests/browser/*$(W)*.test.js))

lint-all: lint-page
lint-page: $(NODE_TOOLS)
	@npx --no-install prettier --log-level=warn --check $(SCRIPTED)
	@npx --no-install eslint .
	@npx --no-install tsc -p .

format-page: $(NODE_TOOLS)
	@npx --no-install prettier --log-level=warn --write $(SCRIPTED)

bench-page: $(BUILD)/lcmqc $(NODE_TOOLS)
	@scripts/install-packages test
	@LCMQC=$(abspath $<) node tests/browser/speed.js
