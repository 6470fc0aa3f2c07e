# The demo disc: a program for the console, and art and music made by a program for the host.
DEMO := $(BUILD)/demo
DEMO_PROGRAM_SOURCES := $(filter firmware/demo/program/%.c firmware/demo/program/%.s,$(SOURCES))
DEMO_ASSET_SOURCES := $(filter-out $(DEMO_PROGRAM_SOURCES) firmware/demo/sketch/%,$(call c_files_in,firmware/demo))
DEMO_TRACKS := $(DEMO)/ensemble.wav $(DEMO)/music_box.wav
# After the boot records and the largest program.
DEMO_ASSETS_RECORD := 22

PRODUCTS += $(DEMO_DISC)
CONSOLE_C += $(filter %.c,$(DEMO_PROGRAM_SOURCES))

$(DEMO)/make-assets: $(call host_objects,$(DEMO_ASSET_SOURCES))
	$(link)

$(DEMO)/assets.bin $(DEMO)/assets.h $(DEMO_TRACKS) &: $(DEMO)/make-assets
	$(call step,ASSETS)
	$< $(DEMO_ASSETS_RECORD) $(DEMO)/assets.bin $(DEMO)/assets.h $(DEMO_TRACKS)

$(call console_objects,$(DEMO_PROGRAM_SOURCES)): $(DEMO)/assets.h
$(DEMO_PROGRAM_SOURCES:%=$(BUILD)/lint/%.tidy): $(DEMO)/assets.h

$(DEMO)/program.bin: $(call console_objects,$(DEMO_PROGRAM_SOURCES)) $(DISC_LINK)
	$(link_disc_program)

$(DEMO_DISC): $(DEMO)/program.bin $(DEMO)/assets.bin $(DEMO_TRACKS) $(MKDISC)
	$(call step,MKDISC)
	$(MKDISC) $@ --name "Rondo demo" --program $< --data $(DEMO)/assets.bin@$(DEMO_ASSETS_RECORD) \
	    $(addprefix --audio ,$(DEMO_TRACKS))
