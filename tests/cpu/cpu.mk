$(eval $(call model,huc6280))

# The public vectors are not part of the project. Their test is skipped where they are absent.
VECTOR_ARCHIVE := ../shared/cpu-vectors/huc6280-v1.tar.xz
VECTORS_UNPACKED := $(BUILD)/cpu-vectors/unpacked

$(VECTORS_UNPACKED): $(VECTOR_ARCHIVE)
	$(call step,UNPACK)
	tar -xf $< -C $(@D)
	touch $@

TEST_LINK_cpu := $(call host_objects,sim/disassemble.c)
TEST_NEEDS_cpu := $(BUILD)/bin/cpu-vectors $(if $(wildcard $(VECTOR_ARCHIVE)),$(VECTORS_UNPACKED))
