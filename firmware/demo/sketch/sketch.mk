# The IOCS example.
IOCS_EXAMPLE := $(BUILD)/demo/sketch.cue
PRODUCTS += $(IOCS_EXAMPLE)
CONSOLE_C += firmware/demo/sketch/sketch.c

$(BUILD)/demo/sketch.c: firmware/demo/sketch/sketch.c
	$(call step,ICONV)
	iconv -f UTF-8 -t SHIFT_JIS $< >$@

$(BUILD)/demo/sketch.prg: $(call console_objects,$(BUILD)/demo/sketch.c) $(DISC_LINK)
	$(link_disc_program)

$(IOCS_EXAMPLE): $(BUILD)/demo/sketch.prg $(MKDISC)
	$(call step,MKDISC)
	$(MKDISC) $@ --name "Sketch pad" --program $<
