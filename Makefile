# Rondo. README.md lists the targets; each part's rules are in a .mk file beside its sources.
MAKEFLAGS += --no-builtin-rules --no-print-directory $(if $(filter 0,$(MAKELEVEL)),-j$(shell expr $$(nproc) + 1))
.DELETE_ON_ERROR:
.SECONDEXPANSION:
.DEFAULT_GOAL := all

BUILD := build
RONDO := $(BUILD)/bin/rondo
MKDISC := $(BUILD)/bin/mkdisc
BIOS_ROM := $(BUILD)/bios/rondo.pce
DEMO_DISC := $(BUILD)/demo/demo.cue
HELPER_FIRMWARE := $(BUILD)/helper/rondo.bin

SOURCES := $(sort $(shell find rtl firmware sim tests scripts -type f))

# Parts add what plain `make` builds.
PRODUCTS :=

# $(call step,VERB) opens a recipe: it says what is being made and makes its folder.
step = @printf '  %-8s %s\n' $1 $@; mkdir -p $(@D)
ifndef V
.SILENT:
endif

include $(addprefix scripts/make/,tools.mk generated.mk host.mk model.mk cc65.mk)
include $(filter-out scripts/%,$(filter %.mk,$(SOURCES)))
include $(addprefix scripts/make/,fpga.mk install.mk tests.mk lint.mk)

.PHONY: all run clean
all: $(PRODUCTS)

# The name travels in the environment, so that no character in it means anything to the shell.
run: export RONDO_IMAGE := $(or $(value DISC),$(DEMO_DISC))
run: all
	scripts/play.sh $(RONDO) "$$RONDO_IMAGE" $(BUILD)

# Keeps the installed tools.
clean:
	rm -rf $(filter-out $(TOOLS),$(wildcard $(BUILD)/*))

unexport DISC
-include $(if $(wildcard $(BUILD)),$(shell find $(BUILD) -path $(TOOLS) -prune -o -name '*.dep' -print))
