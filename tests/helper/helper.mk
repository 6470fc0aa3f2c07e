HELPER_TESTS := $(wildcard tests/helper/*.c)

TEST_LINK_helper := $(MACHINE_LIBRARIES) $(call host_objects,$(OVERLAY_FONT))
TEST_NEEDS_helper = $(RONDO) $(call test_cards_in,helper)
$(call host_objects,$(HELPER_TESTS)) $(HELPER_TESTS:%=$(BUILD)/lint/%.tidy): \
    | $(BUILD)/model/rondo_soc.h
