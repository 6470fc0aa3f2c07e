$(eval $(call model,psg))
