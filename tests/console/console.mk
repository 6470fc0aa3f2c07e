$(eval $(call model,pads))
$(eval $(call model,card_map))
