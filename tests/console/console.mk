$(eval $(call model,pads))
$(eval $(call model,card_map))
$(eval $(call model,work_ram))

TEST_LINK_console := $(call host_objects,sim/disassemble.c)
TEST_NEEDS_console = $(RONDO) $(call test_cards_in,console)
