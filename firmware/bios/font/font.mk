# The Japanese glyphs, from the public-domain Shinonome fonts (Debian's xfonts-shinonome).
KANJI_FONTS := $(addprefix /usr/share/fonts/X11/misc/,shnmk16.pcf.gz shnmk12.pcf.gz)
BIOS_HOST_C += firmware/bios/font/make_glyphs.c

$(BUILD)/bios/make-glyphs: LDLIBS += -lz
$(BUILD)/bios/make-glyphs: $(call host_objects,firmware/bios/font/make_glyphs.c)
	$(link)

$(BUILD)/bios/glyphs.bin: $(BUILD)/bios/make-glyphs
	$(call step,GLYPHS)
	$< $(KANJI_FONTS) >$@
