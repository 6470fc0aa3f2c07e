# The boot ROM, as rtl/board/boot_rom.sv reads it, and what it finds in the flash.
BOOT_ROM := $(BUILD)/boot/rom.hex
FLASH_CONTENTS := $(BUILD)/ulx3s/flash.bin

# A program of one file that has no variables, linked to run where the ROM does.
$(BUILD)/helper/%.bare: $(BUILD)/helper/%.o firmware/helper/boot/rom.ld
	$(call step,LINK)
	$(RISCV_CC) -nostdlib -T $(word 2,$^) -Wl,--entry=0 -o $@.elf $< -lgcc
	riscv64-unknown-elf-objcopy -O binary $@.elf $@

$(BOOT_ROM): $(BUILD)/helper/firmware/helper/boot/boot.bare
	$(call step,GEN)
	od -An -v -tx4 -w4 --endian=little $< >$@

# Beside it go rondo.fw and bios.fw, the same two packages for the card.
$(FLASH_CONTENTS): $(HELPER_FIRMWARE) $(BIOS_ROM) scripts/flash_image.py rtl/board/board_regs.sv
	$(call step,PACKAGE)
	$(PYTHON) scripts/flash_image.py $(HELPER_FIRMWARE) $(BIOS_ROM) $(@D)
