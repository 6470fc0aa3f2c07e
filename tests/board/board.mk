$(foreach top,sdram_controller hdmi board_pads jack_dac,$(eval $(call model,$(top))))

TEST_LINK_board := $(BUILD)/lib/board.a $(MACHINE_LIBRARIES)
$(call host_objects,$(wildcard tests/board/*.c)) $(patsubst %,$(BUILD)/lint/%.tidy,$(wildcard tests/board/*.c)): \
    | $(BUILD)/model/rondo_soc.h

HELPER_C += tests/board/firmware/start_card.c
BOARD_TESTS := $(BUILD)/tests/board
WHOLE_BOARD_TESTS := $(addprefix $(BOARD_TESTS)/,boot_test demo_long_test random_start_long_test netlist_long_test)

$(WHOLE_BOARD_TESTS): $(BOARD_RTL) | $(BOOT_ROM) $(BUILD)/helper/tests/board/firmware/start_card.bare
$(BOARD_TESTS)/netlist_long_test: | $(BUILD)/synth/ulx3s.blif $(HELPER_FIRMWARE) $$(call test_cards_in,board)
$(addprefix $(BOARD_TESTS)/,demo_long_test random_start_long_test): | $(FLASH_CONTENTS) $(DEMO_DISC)
