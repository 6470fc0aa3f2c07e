# Installed tools. A rule that needs a group lists `| $(READY)/<group>`; see scripts/setup.sh.
TOOLS := $(BUILD)/tools
READY := $(BUILD)/ready
VENV_BIN := $(TOOLS)/venv/bin
PYTHON := $(VENV_BIN)/python -B
VERILATOR_ROOT := $(TOOLS)/verilator
VERILATOR := VERILATOR_ROOT=$(VERILATOR_ROOT) $(VERILATOR_ROOT)/bin/verilator_bin
VEXRISCV := $(TOOLS)/vexriscv/VexRiscv_Full.v
FATFS := $(TOOLS)/fatfs

$(READY)/%: scripts/setup.sh $$(wildcard scripts/packages/$$*.txt scripts/requirements/$$*.txt)
	mkdir -p $(@D)
	scripts/setup.sh $(TOOLS) $*
	touch $@

.PHONY: setup
setup: $(READY)/build $(READY)/check $(READY)/fpga
