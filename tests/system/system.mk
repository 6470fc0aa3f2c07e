TEST_LINK_system := $(MACHINE_LIBRARIES)
TEST_NEEDS_system = $(INSTALLED) $(call test_cards_in,system)
$(BUILD)/tests/system/gamepad_test: private LDLIBS += -lSDL2

.PHONY: plain-rondo
plain-rondo: $(RONDO)
	$(MAKE) PLAIN=1 BUILD=$(BUILD)/plain TOOLS=$(TOOLS) READY=$(READY) BIOS_ROM=$(BIOS_ROM) \
	    HELPER_FIRMWARE=$(HELPER_FIRMWARE) -o $(BIOS_ROM) -o $(HELPER_FIRMWARE) $(BUILD)/plain/bin/rondo

$(BUILD)/tests/system/plain_long_test: | plain-rondo
