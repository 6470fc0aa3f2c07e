# Lint, a file at a time, so that only what changed is checked again.
LINT := $(BUILD)/lint
LINTED := $(filter $(addsuffix %,$(F)) $(if $(F),,%),$(SOURCES) .ci/run)
LINTED_C := $(filter %.c %.h,$(LINTED))

# How clang-tidy reads a file. Parts list the C that is not for the host in CONSOLE_C or HELPER_C.
TIDY_FLAGS = $(HOST_CPPFLAGS)
CONSOLE_TIDY_FLAGS := -std=c99 --target=msp430 -nostdinc -isystem /usr/share/cc65/include -I. \
    -I$(BUILD) -D__CC65__ -D_Bool=cc65_bool -D__fastcall__= -D__cdecl__= -D'__asm__(...)=' -Wno-unknown-pragmas \
    -ffreestanding -Wno-incompatible-library-redeclaration -funsigned-char
$(CONSOLE_C:%=$(LINT)/%.tidy): TIDY_FLAGS = $(CONSOLE_TIDY_FLAGS)
$(HELPER_C:%=$(LINT)/%.tidy): TIDY_FLAGS = $(HELPER_TIDY_FLAGS)

$(LINT)/%.tidy: % .clang-tidy $$(call model_headers_for,$$*) | $(READY)/check $(GENERATED)
	$(call step,TIDY)
	clang-tidy --quiet $< -- $(TIDY_FLAGS) >$@ 2>&1 || { cat $@; exit 1; }

# Each module that nothing else in rtl/ holds, and each test bench, is linted as a top. The plain
# form of ALWAYS_FF_IF is the one read here; building a model reads the other.
SV_MODULES := $(filter-out %_pkg.sv %_regs.sv,$(filter %.sv,$(SOURCES)))
INSTANCE_LINE := ^ +[a-z][a-z0-9_]* +(\# ?|[a-z][a-z0-9_]* )[(]
INSTANTIATED := $(shell grep -rhoE --include='*.sv' '$(INSTANCE_LINE)' rtl | awk '{print "%/" $$1 ".sv"}')
SV_TOPS := $(filter $(LINTED),$(if $(F),$(SV_MODULES),$(filter-out $(INSTANTIATED),$(SV_MODULES))))

$(LINT)/%.sv.wall: %.sv $(filter %.sv %.svh %.vlt,$(SOURCES)) | $(VEXRISCV)
	$(call step,LINT)
	$(VERILATOR) --lint-only -Wall $(VERILATOR_INPUTS) --top $(notdir $*) $<
	touch $@

.PHONY: lint lint-text format
lint: lint-text $(patsubst %,$(LINT)/%.tidy,$(filter %.c,$(LINTED))) $(SV_TOPS:%=$(LINT)/%.wall)

PYTHON_FILES := $(filter %.py,$(LINTED))
SHELL_FILES := $(filter %.sh .ci/run,$(LINTED))
RUFF = $(VENV_BIN)/ruff --quiet --config scripts/ruff.toml $1 --no-cache $(PYTHON_FILES)

lint-text: | $(READY)/check
	$(if $(LINTED_C),clang-format --dry-run -Werror $(LINTED_C))
	$(if $(SHELL_FILES),shellcheck $(SHELL_FILES))
	$(if $(PYTHON_FILES),$(call RUFF,check) && $(call RUFF,format --diff))
	$(if $(PYTHON_FILES),$(PYTHON) -m mypy --strict --no-error-summary --cache-dir $(LINT)/mypy $(PYTHON_FILES))

format: | $(READY)/check
	$(if $(LINTED_C),clang-format -i $(LINTED_C))
	$(if $(PYTHON_FILES),$(call RUFF,format))
