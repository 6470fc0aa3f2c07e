# Test programs and the targets that run them; docs/testing.md is the guide.
TEST_SOURCES := $(filter tests/%_test.c,$(SOURCES))
TEST_AREAS := $(sort $(foreach file,$(TEST_SOURCES),$(word 2,$(subst /, ,$(file)))))
TEST_SUPPORT := $(BUILD)/lib/test_support.a

$(TEST_SUPPORT): $(call host_objects,$(wildcard tests/support/*.c))
$(BUILD)/host/tests/%.o: CFLAGS += -O1
$(call host_objects,$(filter tests/%.c,$(SOURCES))): | $(READY)/check
$(call sanitized_objects,$(filter tests/%.c,$(SOURCES))): | $(READY)/check

define test_area
$(BUILD)/lib/test_$1.a: $(call host_objects,$(filter-out %_test.c,$(wildcard tests/$1/*.c)))
$(patsubst %.c,$(BUILD)/%,$(filter tests/$1/%,$(TEST_SOURCES))): $(BUILD)/lib/test_$1.a \
    $(TEST_LINK_$1) $(addsuffix .a,$(call models_used_in,tests/$1)) \
    $(if $(call models_used_in,tests/$1),$(MODEL_RUNTIME)) | $(TEST_NEEDS_$1)
endef
$(foreach area,$(TEST_AREAS),$(eval $(call test_area,$(area))))

TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(TEST_SOURCES))
$(TEST_PROGRAMS): private LDLIBS += -lcmocka -lpng -lz
$(TEST_PROGRAMS): $(BUILD)/%: $(BUILD)/host/%.o $(TEST_SUPPORT)
	$(link)

SELECTED_TESTS := $(filter $(patsubst %,$(BUILD)/tests/%%,$(or $(T),$(TEST_AREAS))),$(TEST_PROGRAMS))
LONG_TESTS := $(filter %_long_test,$(SELECTED_TESTS))
QUICK_TESTS := $(filter-out $(LONG_TESTS),$(SELECTED_TESTS))
RUN_TESTS = $(PYTHON) scripts/run_tests.py --junit $(BUILD)/junit.xml \
    $(if $(CASE),--case '$(CASE)') $(if $(SHARD),--shard '$(SHARD)')

.PHONY: test test-only test-long
test: all lint
test test-only: $(QUICK_TESTS) | $(READY)/check
	$(RUN_TESTS) $(QUICK_TESTS)

test-long: $(LONG_TESTS) | $(READY)/check
	$(RUN_TESTS) $(LONG_TESTS)
