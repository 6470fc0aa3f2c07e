# Each C file directly in programs/ is one program; those in frame/ are their library.
BIOS_TEST_FRAME := tests/bios/programs/frame
BIOS_TEST_SOURCES := $(wildcard tests/bios/programs/*.c)
BIOS_TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%.bin,$(BIOS_TEST_SOURCES))
BIOS_TEST_BARE := $(patsubst %.s,$(BUILD)/%.bin,$(wildcard tests/bios/programs/*.s))
CONSOLE_C += $(BIOS_TEST_SOURCES) $(BIOS_TEST_FRAME)/frame.c

$(BIOS_TEST_PROGRAMS): $(BUILD)/%.bin: $(BIOS_TEST_FRAME)/program.cfg $(BUILD)/console/%.o \
    $(call console_objects,$(wildcard $(BIOS_TEST_FRAME)/*.[cs]) firmware/bios/kernel/work.s) $(DISC_LIBRARY)
	$(call step,LD65)
	ld65 -m $(@:.bin=.map) -o $@ -C $^ none.lib

# These run wherever they are loaded.
$(BIOS_TEST_BARE): $(BUILD)/%.bin: $(BUILD)/console/%.o
	$(call step,LD65)
	ld65 -t none -o $@ $<

$(BUILD)/host/tests/bios/timeline.o $(BUILD)/lint/tests/bios/timeline.c.tidy: | $(BUILD)/model/rondo_soc.h
TEST_LINK_bios = $(MACHINE_LIBRARIES)
TEST_NEEDS_bios := $(RONDO) $(MKDISC) $(BIOS_ROM) $(BIOS_TEST_PROGRAMS) $(BIOS_TEST_BARE)
