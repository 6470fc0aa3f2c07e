$(eval $(call model,video,vram=first_vdc.vram.cells second_vram=second_vdc.vram.cells))
TEST_NEEDS_video := $(RONDO)
