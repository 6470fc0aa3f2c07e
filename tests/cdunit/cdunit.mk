$(eval $(call model,cd_unit,adpcm_ram=adpcm.memory.adpcm_ram.cells))
$(eval $(call model,mixer))
