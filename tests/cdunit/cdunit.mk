$(eval $(call model,cd_unit,adpcm_ram=adpcm.memory.adpcm_ram.cells))
$(eval $(call model,mixer))
$(BUILD)/tests/cdunit/adpcm_play_test: LDLIBS += -lspandsp
