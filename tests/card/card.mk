TEST_LINK_card = $(addprefix $(BUILD)/lib/,test_disc.a card.a disc.a)
TEST_NEEDS_card := $(RONDO)
