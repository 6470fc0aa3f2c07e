# Synthesis, placing and routing.
TOP := rondo_soc
SYNTH := $(BUILD)/synth
YOSYS = scripts/fpga_tool.sh $(VENV_BIN) yosys
NEXTPNR = scripts/fpga_tool.sh $(VENV_BIN) nextpnr-ecp5

# Paths are relative, since YoWASP's tools see only the current folder.
SYNTH_INPUTS := $(RTL_PACKAGES) $(RTL_MODULES) $(VEXRISCV)
YOSYS_READ := read_verilog -sv -defer -Irtl $(SYNTH_INPUTS)

$(SYNTH)/%.json: $(SYNTH_INPUTS) | $(READY)/fpga
	$(call step,YOSYS)
	$(YOSYS) -q -l $(@:.json=.log) -p '$(YOSYS_READ); synth_ecp5 -top $* -json $@; tee -o $(@:.json=.stat) stat'

$(SYNTH)/%.checked: $(SYNTH_INPUTS) | $(READY)/fpga
	$(call step,YOSYS)
	$(YOSYS) -q -w 'Replacing memory' -p '$(YOSYS_READ); hierarchy -check -top $*; proc; check -assert'
	touch $@

.PHONY: synth yosys-check
synth: $(SYNTH)/$(TOP).json
	cat $(<:.json=.stat)

yosys-check: $(SYNTH)/$(TOP).checked
