TEST_LINK_system := $(MACHINE_LIBRARIES)
TEST_NEEDS_system := $(RONDO) $(DEMO_DISC) $(call test_cards_in,system)
