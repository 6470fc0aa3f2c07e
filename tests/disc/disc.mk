TEST_LINK_disc := $(BUILD)/lib/card.a $(BUILD)/lib/disc.a
TEST_NEEDS_disc := $(RONDO)

$(BUILD)/tests/disc/boot_test: | $(BIOS_ROM)

# The mutation test's objects take the place of the library's.
$(BUILD)/sanitized/firmware/disc/%.o: CFLAGS += -O0
$(BUILD)/tests/disc/mutation_test: $(call sanitized_objects,$(DISC_SOURCES))
