# The helper's firmware: a flat image that is loaded at HELPER_RAM_BASE.
HELPER_C += $(call c_files_in,firmware/helper)
HELPER_SOURCES := $(filter-out firmware/helper/boot/%, \
    $(foreach part,helper drive disc,$(call c_files_in,firmware/$(part))))

# This ISA version counts the CSR instructions as part of rv32im, which picks the right libraries.
RISCV_CC := $(CCACHE) riscv64-unknown-elf-gcc --specs=picolibc.specs -march=rv32im -misa-spec=2.2 -mabi=ilp32
HELPER_CPPFLAGS := -std=c11 -D_DEFAULT_SOURCE -I. -I$(BUILD) -isystem $(FATFS) -Ifirmware/helper/storage
HELPER_CFLAGS := -O2 -g -ffunction-sections -fdata-sections
HELPER_TIDY_FLAGS := --target=riscv32-unknown-elf -march=rv32im $(HELPER_CPPFLAGS) \
    -isystem /usr/lib/picolibc/riscv64-unknown-elf/include
HELPER_LAYOUT := __flash=0x01000000 __flash_size=0x100000 __ram=0x01100000 __ram_size=0xF00000 \
    __stack_size=0x20000

helper_objects = $(patsubst %.c,$(BUILD)/helper/%.o,$1)
FATFS_OBJECTS := $(BUILD)/helper/fatfs/ff.o $(BUILD)/helper/fatfs/ffunicode.o

$(BUILD)/helper/%.o: %.c | $(READY)/build $(GENERATED)
	$(call step,RISCV)
	$(RISCV_CC) $(HELPER_CPPFLAGS) $(HELPER_CFLAGS) $(WARNINGS) $(DEPEND) -c $< -o $@

$(BUILD)/helper/%.o: %.S | $(READY)/build $(GENERATED)
	$(call step,RISCV)
	$(RISCV_CC) $(HELPER_CPPFLAGS) $(DEPEND) -c $< -o $@

# From Debian's xfonts-shinonome.
$(BUILD)/gen/overlay_font.h: firmware/helper/drivers/overlay_font.py | $(READY)/build
	$(call step,GEN)
	$(PYTHON) $< /usr/share/fonts/X11/misc >$@

OVERLAY_FONT := firmware/helper/drivers/font.c
$(call helper_objects,$(OVERLAY_FONT)) $(call host_objects,$(OVERLAY_FONT)) \
    $(BUILD)/lint/$(OVERLAY_FONT).tidy: $(BUILD)/gen/overlay_font.h

$(call helper_objects,firmware/disc/text.c): $(BUILD)/gen/text_tables.h

$(FATFS_OBJECTS): firmware/helper/storage/ffconf.h | $(READY)/build
	$(call step,RISCV)
	$(RISCV_CC) $(HELPER_CPPFLAGS) $(HELPER_CFLAGS) -c $(FATFS)/$(@F:.o=.c) -o $@

# Or the compiler would turn these loops into calls of themselves.
$(BUILD)/helper/firmware/helper/memory.o: HELPER_CFLAGS += -fno-builtin -fno-tree-loop-distribute-patterns

$(HELPER_FIRMWARE:.bin=.elf): $(call helper_objects,$(HELPER_SOURCES)) $(FATFS_OBJECTS) \
    $(BUILD)/helper/firmware/helper/entries.o
	$(call step,LINK)
	$(RISCV_CC) $(HELPER_LAYOUT:%=-Wl,--defsym=%) -Wl,--no-warn-rwx-segments -o $@ $^

$(HELPER_FIRMWARE): %.bin: %.elf
	riscv64-unknown-elf-objcopy -O binary $< $@
