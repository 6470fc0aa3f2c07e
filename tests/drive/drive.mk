$(eval $(call model,drive_port))

# Every drive test runs the firmware under the sanitizers.
TEST_LINK_drive := $(call sanitized_objects,$(call c_files_in,firmware/drive)) $(BUILD)/lib/disc.a
