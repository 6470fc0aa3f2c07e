# The PSG driver's built-in waveforms.
BIOS_HOST_C += firmware/bios/psg/make_waves.c

$(BUILD)/bios/make-waves: $(call host_objects,firmware/bios/psg/make_waves.c)
	$(link)

$(BUILD)/bios/waves.h: $(BUILD)/bios/make-waves
	$(call step,GEN)
	$< >$@

$(call console_objects,firmware/bios/psg/instruments.c): $(BUILD)/bios/waves.h
$(BUILD)/lint/firmware/bios/psg/instruments.c.tidy: $(BUILD)/bios/waves.h
