$(eval $(call model,helper_range_decoder))

STREAM_PROGRAM := $(BUILD)/tests/disc/programs/stream.bin
CONSOLE_C += tests/disc/programs/stream.c
$(STREAM_PROGRAM): $(call console_objects,tests/disc/programs/stream.c) $(DISC_LINK)
	$(link_disc_program)

TEST_LINK_disc := $(MACHINE_LIBRARIES)
TEST_NEEDS_disc := $(RONDO) $(STREAM_PROGRAM)

ON_MACHINE := tests/disc/streaming.c tests/bench/images_bench.c
$(call host_objects,$(ON_MACHINE)) $(ON_MACHINE:%=$(BUILD)/lint/%.tidy): | $(BUILD)/model/rondo_soc.h
$(BUILD)/tests/bench/images_bench $(BUILD)/tests/bench/start_bench: $(BUILD)/lib/test_disc.a | $(TEST_NEEDS_disc)

# The mutation test's objects take the place of the library's.
$(BUILD)/sanitized/firmware/disc/%.o: CFLAGS += -O0
$(BUILD)/tests/disc/mutation_test: $(call sanitized_objects,$(DISC_SOURCES))
