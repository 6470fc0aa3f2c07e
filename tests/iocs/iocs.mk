TEST_LINK_iocs := $(BUILD)/lib/test_drivers.a $(BUILD)/lib/test_bios.a
TEST_NEEDS_iocs = $(TEST_NEEDS_bios) $(IOCS_EXAMPLE)
$(BUILD)/tests/iocs/%: LDLIBS += -lfreetype
