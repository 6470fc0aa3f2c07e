# C for the build machine.
CCACHE := $(shell command -v ccache)
CC := $(CCACHE) gcc
CXX := $(CCACHE) g++
WARNINGS := -Wall -Wextra -Werror -Wshadow -Wstrict-prototypes -Wmissing-prototypes
HOST_CPPFLAGS := -std=c11 -D_GNU_SOURCE -I. -I$(BUILD)
# valgrind 3.19 cannot read DWARF 5.
CFLAGS := -O2 -gdwarf-4
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
DEPEND = -MMD -MP -MF $(@:.o=.dep)

# $(call c_files_in,FOLDER): at any depth.
c_files_in = $(filter $1/%.c,$(SOURCES))
host_objects = $(patsubst %.c,$(BUILD)/host/%.o,$1)
sanitized_objects = $(patsubst %.c,$(BUILD)/sanitized/%.o,$1)

$(BUILD)/host/%.o: %.c | $(READY)/build $(GENERATED)
	$(call step,CC)
	$(CC) $(HOST_CPPFLAGS) $(CFLAGS) $(WARNINGS) $(DEPEND) -c $< -o $@

$(BUILD)/sanitized/%.o: %.c | $(READY)/build $(GENERATED)
	$(call step,CC)
	$(CC) $(HOST_CPPFLAGS) $(CFLAGS) $(SANITIZE) $(WARNINGS) $(DEPEND) -c $< -o $@

# A library is its prerequisites: `$(BUILD)/lib/name.a: $(call host_objects,...)`.
$(BUILD)/lib/%.a:
	mkdir -p $(@D)
	rm -f $@
	ar rcs $@ $^

# The recipe of a program whose prerequisites are its objects and libraries.
define link
$(call step,LINK)
g++ $(LDFLAGS) $(if $(findstring /sanitized/,$^),$(SANITIZE)) -o $@ $(filter %.o,$^) \
    -Wl,--start-group $(filter %.a,$^) -Wl,--end-group -Wl,--as-needed $(LDLIBS) -lm -pthread
endef
