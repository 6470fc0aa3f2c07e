# What disc programs link: start-up code and the functions of firmware/bios/include.
DISC_LIBRARY := $(BUILD)/bios/disc.lib
DISC_LIBRARY_SOURCES := $(filter firmware/bios/library/%.c firmware/bios/library/%.s,$(SOURCES))
PRODUCTS += $(DISC_LIBRARY)
CONSOLE_C += $(filter %.c,$(DISC_LIBRARY_SOURCES))

$(DISC_LIBRARY): $(call console_objects,$(DISC_LIBRARY_SOURCES))
	$(call step,AR)
	rm -f $@
	ar65 a $@ $^

# The recipe of a disc program whose prerequisites are its objects and $(DISC_LINK).
DISC_LINK := firmware/bios/include/disc.cfg $(DISC_LIBRARY)
define link_disc_program
$(call step,LD65)
ld65 -C $(filter %.cfg,$^) -m $(basename $@).map -Ln $(basename $@).labels -o $@ $(filter %.o,$^) $(DISC_LIBRARY) none.lib
endef
