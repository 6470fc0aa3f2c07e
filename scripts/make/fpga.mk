# Synthesis, placing and routing, and writing the board's flash; docs/board.md is the guide.
TOP := rondo_soc
SYNTH := $(BUILD)/synth
ULX3S := $(BUILD)/ulx3s
YOSYS = scripts/fpga_tool.sh $(VENV_BIN) yosys
NEXTPNR = scripts/fpga_tool.sh $(VENV_BIN) nextpnr-ecp5
ECPPACK = scripts/fpga_tool.sh $(VENV_BIN) ecppack
SEEDS := 1 2 3 4

# Paths are relative, since YoWASP's tools see only the current folder.
SYNTH_INPUTS := $(RTL_PACKAGES) $(RTL_MODULES) $(VEXRISCV)
SYNTH_NEEDS := $(SYNTH_INPUTS) $(filter rtl/%.svh,$(SOURCES))
YOSYS_READ := read_verilog -sv -defer -Irtl $(SYNTH_INPUTS)
YOSYS_QUIET := -q -w 'Replacing memory' -w '(VexRiscv|DataCache|core.cpu).* has no driver'

$(SYNTH)/%.json: $(SYNTH_NEEDS) $(BOOT_ROM) | $(READY)/fpga
	$(call step,YOSYS)
	$(YOSYS) $(YOSYS_QUIET) -l $(@:.json=.log) \
	    -p '$(YOSYS_READ); synth_ecp5 -top $* -json $@; tee -o $(@:.json=.stat) stat'

$(SYNTH)/%.blif: $(SYNTH)/%.json
	$(call step,YOSYS)
	$(YOSYS) -q -p 'read_json $<; write_blif -param -conn -noalias $@'

# Far quicker than synthesis. VexRiscv has wires that nothing drives or needs.
$(SYNTH)/%.checked: $(SYNTH_NEEDS) | $(READY)/fpga
	$(call step,YOSYS)
	$(YOSYS) -q -w 'Replacing memory' -p '$(YOSYS_READ); hierarchy -check -top $*; proc; check -assert * *VexRiscv %d *DataCache %d'
	touch $@

$(SYNTH)/%.cyclonev: $(SYNTH_NEEDS) | $(READY)/fpga
	$(call step,YOSYS)
	$(YOSYS) $(YOSYS_QUIET) -l $@.log \
	    -p '$(YOSYS_READ); synth_intel_alm -family cyclonev -noiopad -top $*; check -assert; tee -o $@ stat'

$(ULX3S)/rondo.config: $(SYNTH)/ulx3s.json constraints/ulx3s.lpf scripts/place_and_route.py scripts/timing_report.py
	$(call step,NEXTPNR)
	$(PYTHON) scripts/place_and_route.py --seeds $(SEEDS) --folder $(@D) -- \
	    $(NEXTPNR) --85k --package CABGA381 --speed 6 --json $< --lpf constraints/ulx3s.lpf --textcfg $@

FLASH_FIRMWARE = $(shell awk '$$2 == "FLASH_FIRMWARE" {print $$3}' $(BUILD)/gen/board_regs.h)

$(ULX3S)/rondo.bit: $(ULX3S)/rondo.config $(BUILD)/gen/board_regs.h
	$(call step,ECPPACK)
	$(ECPPACK) --compress --freq 38.8 $< $@
	test "$$(stat -c %s $@)" -le $$(($(FLASH_FIRMWARE))) || { echo "$@: too big for its place in the flash"; exit 1; }

.PHONY: synth synth-cyclonev yosys-check bitstream flash
synth: $(SYNTH)/$(TOP).json
	cat $(<:.json=.stat)

synth-cyclonev: $(SYNTH)/$(TOP).cyclonev
	cat $<

yosys-check: $(SYNTH)/$(TOP).checked

bitstream: $(ULX3S)/rondo.bit $(FLASH_CONTENTS)

# The bitstream goes last, since the board starts it at once.
flash: bitstream | $(READY)/flash
	openFPGALoader --board ulx3s --write-flash --verify --file-type bin --offset $$(($(FLASH_FIRMWARE))) $(FLASH_CONTENTS)
	openFPGALoader --board ulx3s --write-flash --verify $(ULX3S)/rondo.bit
