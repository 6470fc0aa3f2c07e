TEST_NEEDS_demo := $(RONDO) $(BIOS_ROM) $(DEMO_DISC) $(DISC_LIBRARY)

$(BUILD)/host/tests/demo/pad_test.o $(BUILD)/lint/tests/demo/pad_test.c.tidy: $(DEMO)/assets.h
