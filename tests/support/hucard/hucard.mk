# tests/AREA/cards/NAME.c is a HuCard's program; it becomes build/tests/AREA/cards/NAME.pce.
TEST_CARD_SOURCES := $(wildcard tests/*/cards/*.c)
CONSOLE_C += $(TEST_CARD_SOURCES)
test_cards_in = $(patsubst %.c,$(BUILD)/%.pce,$(wildcard tests/$1/cards/*.c))

$(TEST_CARD_SOURCES:%.c=$(BUILD)/%.pce): $(BUILD)/%.pce: tests/support/hucard/hucard.cfg \
    $(call console_objects,tests/support/hucard/start.s) $(BUILD)/console/%.o
	$(call step,LD65)
	ld65 -o $@ -C $^ pce.lib
