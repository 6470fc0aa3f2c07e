CPU_VECTORS := $(BUILD)/bin/cpu-vectors
PRODUCTS += $(CPU_VECTORS)

$(eval $(call model,cpu_core))

$(CPU_VECTORS): $(call host_objects,$(call c_files_in,sim/cpu_vectors) sim/cli.c) \
    $(BUILD)/model/cpu_core.a $(MODEL_RUNTIME)
	$(link)
