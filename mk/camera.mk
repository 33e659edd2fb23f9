# The camera's part of `make campaign`, with a few units of it in `make test`.
# `make camera-campaign CAMERA="--part marks --glass blue --pictures missed"` runs a part, and keeps
# the frames of the units that miss.

CAMERA_CAMPAIGN_OBJECTS := $(patsubst %.c,%.o,$(wildcard tests/campaign/camera/*.c))

.PHONY: camera-campaign camera-campaign-quick

camera-campaign:
	@scripts/install-packages build
	@$(SUBMAKE) $(BUILD)/camera-campaign
	@$(BUILD)/camera-campaign $(CAMERA)

camera-campaign-quick: $(BUILD)/camera-campaign-checked
	@$< --quick

$(BUILD)/camera-campaign: $(CAMERA_CAMPAIGN_OBJECTS:%=$(BUILD)/release/%) $(BUILD)/release/lcmqc.a
	@$(CC) $(LINK_HARDENING) $(LDFLAGS) $^ $(LIBS) -o $@

$(BUILD)/camera-campaign-checked: $(CAMERA_CAMPAIGN_OBJECTS:%=$(BUILD)/checked/%) $(CHECKED_PARTS)
	@$(LINK_CHECKED) $^ $(LIBS) -o $@

campaign: $(if $(CAMPAIGN),,camera-campaign)
test-programs: $(if $(T),,$(BUILD)/camera-campaign-checked)
test-suites: camera-campaign-quick

$(BUILD)/vivid-trial: $(addprefix $(BUILD)/release/,tests/kernel/vivid_trial.o lcmqc.a)
	@$(CC) $(LINK_HARDENING) $(LDFLAGS) $^ $(LIBS) -o $@

# It stands in for the kernel's side of a webcam.
$(BUILD)/checked/tests/fixtures/camera/test_v4l2: TEST_LIBS := -Wl,--wrap=ioctl
$(BUILD)/checked/tests/fixtures/camera/test_program: | $(BUILD)/gpio-shim.so
