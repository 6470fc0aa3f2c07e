$(MKDISC): $(call host_objects,sim/mkdisc/main.c sim/commands/mkdisc.c) \
    $(BUILD)/lib/card.a $(BUILD)/lib/disc.a
	$(link)
