# How good the tests are: `make coverage` and `make faults`. Each works in a copy of the project,
# so that the usual build stays as it is.
ADEQUACY_RTL := rtl/console rtl/cd
VIDEO_TESTS := $(patsubst tests/%_test.c,%,$(wildcard tests/video/*_test.c))

# The tests on unit benches. The whole machine is too slow with counters in it.
COVERAGE_TESTS := cpu psg cdunit $(addprefix console/,card_map pads work_ram) \
    $(filter-out video/palette video/scene%,$(VIDEO_TESTS))

# $(call copy_project,FOLDER)
define copy_project
rm -rf $1
mkdir -p $1/$(BUILD)
cp -a Makefile rtl firmware sim tests scripts $1
ln -s $(abspath $(TOOLS) $(READY)) $1/$(BUILD)
endef

.PHONY: coverage faults
coverage: | $(READY)/build $(READY)/check
	$(call copy_project,$(BUILD)/coverage)
	$(MAKE) -C $(BUILD)/coverage --assume-old=$(RONDO) test-only T="$(COVERAGE_TESTS)" \
	    COVERAGE=1 VECTOR_ARCHIVE=$(abspath $(VECTOR_ARCHIVE))
	$(PYTHON) tests/adequacy/line_coverage.py $(BUILD)/coverage $(ADEQUACY_RTL)

faults: | $(READY)/build $(READY)/check
	$(call copy_project,$(BUILD)/faults)
	+$(PYTHON) tests/adequacy/plant_faults.py tests/adequacy/faults.toml $(BUILD)/faults \
	    --only '$(CASE)'

ifdef COVERAGE
VERILATOR_FLAGS += --coverage-line
$(MODEL_RUNTIME): $(BUILD)/model/verilated_cov.o
endif
