# C and assembly for the console. A part adds flags with target-specific CC65_FLAGS or CA65_FLAGS.
# cc65 gets `(uint8_t)(long >> 24) | byte` wrong, so store a long's high bytes before using them.
# With OptCmp1, `a && --word` can test the word's low byte alone.
CC65_FLAGS := -Oirs -W error --disable-opt OptCmp1
CA65_FLAGS :=
CC65_COMMON := -t none --cpu huc6280 -I . -I $(BUILD)

console_objects = $(patsubst %,$(BUILD)/console/%.o,$(basename $1))

# cc65 restores register variables through `regbank,y`. That mode has no zero page form, and this
# processor's zero page is at $2000, so the bytes would go to the VDC.
$(BUILD)/console/%.o: %.c | $(READY)/build $(GENERATED)
	$(call step,CC65)
	cc65 $(CC65_COMMON) $(CC65_FLAGS) --create-dep $(@:.o=.dep) --dep-target $@ -o $(@:.o=.asm) $<
	sed -i -E 's/\sregbank[-+0-9]*,y/ $$2000 +&/' $(@:.o=.asm)
	ca65 $(CC65_COMMON) $(CA65_FLAGS) -o $@ $(@:.o=.asm)

$(BUILD)/console/%.o: %.s | $(READY)/build $(GENERATED)
	$(call step,CA65)
	ca65 $(CC65_COMMON) $(CA65_FLAGS) --create-dep $(@:.o=.dep) -o $@ $<
