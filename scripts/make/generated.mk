# C headers and ca65 includes made from the RTL's register maps.
REGISTER_MAPS := $(filter rtl/%_regs.sv,$(SOURCES))
GENERATED := $(foreach suffix,h inc,$(patsubst %.sv,$(BUILD)/gen/%.$(suffix),$(notdir $(REGISTER_MAPS))))

$(GENERATED): $$(filter %/$$(basename $$(@F)).sv,$(REGISTER_MAPS)) scripts/register_map.py | $(READY)/build
	$(call step,GEN)
	$(PYTHON) scripts/register_map.py $< $@
