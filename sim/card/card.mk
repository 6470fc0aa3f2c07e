$(BUILD)/lib/card.a: $(call host_objects,$(call c_files_in,sim/card) sim/host_files.c sim/output_file.c)
