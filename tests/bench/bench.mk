# A *_bench.c is built like a test with the whole machine, and each of its cases prints figures.
BUSY_SCENE := $(BUILD)/tests/bench/cards/busy.pce
BENCHES := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*_bench.c))
SELECTED_BENCHES := $(filter $(patsubst %,$(BUILD)/tests/bench/%%,$(or $(T),$(notdir $(BENCHES)))),$(BENCHES))

$(BENCHES): private LDLIBS += -lcmocka -lpng -lz
$(BENCHES): $(BUILD)/%: $(BUILD)/host/%.o $$(TEST_SUPPORT) $$(MACHINE_LIBRARIES) | $(RONDO) $(DEMO_DISC) $(BUSY_SCENE)
	$(link)

.PHONY: bench profile
bench: $(SELECTED_BENCHES) | $(READY)/check
	$(PYTHON) scripts/run_tests.py --figures $(if $(CASE),--case '$(CASE)') $^

profile: $(RONDO) $(BUSY_SCENE) | $(READY)/check
	$(PYTHON) scripts/profile_model.py $(PROFILE) -- $(RONDO) run $(BUSY_SCENE)
