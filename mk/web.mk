# The web page: building it in, testing it in Chromium, and linting it.

PAGE := $(shell find station/web/page -type f)
SCRIPTED := station/web/page tests/browser eslint.config.js
NODE_TOOLS := node_modules/.package-lock.json

.PHONY: test-browser lint-page format-page bench-page

# The assembler reads these files, so the compiler's list of dependencies lacks them.
$(foreach kind,release checked,$(BUILD)/$(kind)/station/web/assets.o): $(PAGE)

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
