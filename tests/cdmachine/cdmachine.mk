CDMACHINE_SHARED := $(call host_objects,$(addprefix tests/drive/,listener.c pattern.c timing.c))
CDMACHINE_CARD := $(BUILD)/tests/cdmachine/cards/initiator.pce
CDMACHINE_SOURCES := $(wildcard tests/cdmachine/*.c) tests/bench/drive_bench.c

TEST_LINK_cdmachine := $(MACHINE_LIBRARIES) $(CDMACHINE_SHARED)
TEST_NEEDS_cdmachine := $(CDMACHINE_CARD)
$(call host_objects,$(CDMACHINE_SOURCES)) $(CDMACHINE_SOURCES:%=$(BUILD)/lint/%.tidy): \
    | $(BUILD)/model/rondo_soc.h

$(BUILD)/tests/bench/drive_bench: $(BUILD)/lib/test_cdmachine.a $(CDMACHINE_SHARED) | $(CDMACHINE_CARD)
