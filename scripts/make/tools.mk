# Installed tools. A rule that needs a group lists `| $(READY)/<group>`; see scripts/setup.sh.
TOOLS := $(BUILD)/tools
READY := $(BUILD)/ready
VENV_BIN := $(TOOLS)/venv/bin
PYTHON := $(VENV_BIN)/python -B
VERILATOR_ROOT := $(TOOLS)/verilator
VERILATOR := VERILATOR_ROOT=$(VERILATOR_ROOT) $(VERILATOR_ROOT)/bin/verilator_bin
VEXRISCV := $(BUILD)/gen/VexRiscv_Full.v
FATFS := $(TOOLS)/fatfs

$(READY)/%: scripts/setup.sh $$(wildcard scripts/packages/$$*.txt scripts/requirements/$$*.txt)
	mkdir -p $(@D)
	scripts/setup.sh $(TOOLS) $*
	touch $@

# Its one public signal would keep Verilator from flattening the design.
$(VEXRISCV): | $(READY)/build
	mkdir -p $(@D)
	sed 's|/\* verilator public \*/||' $(TOOLS)/vexriscv/$(@F) >$@

.PHONY: setup
setup: $(READY)/build $(READY)/check $(READY)/fpga
