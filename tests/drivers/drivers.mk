# The System Card's two drivers and its fonts. FreeType is the judge of what the fonts hold.
TEST_LINK_drivers := $(BUILD)/lib/test_bios.a $(BUILD)/lib/test_cpu.a
TEST_NEEDS_drivers = $(TEST_NEEDS_bios)

$(BUILD)/host/tests/drivers/fonts.o $(BUILD)/lint/tests/drivers/fonts.c.tidy: \
    HOST_CPPFLAGS += -isystem /usr/include/freetype2
$(BUILD)/tests/drivers/%: LDLIBS += -lfreetype
