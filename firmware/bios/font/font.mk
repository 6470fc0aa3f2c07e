$(BUILD)/bios/glyphs.bin:
	$(call step,GEN)
	touch $@
