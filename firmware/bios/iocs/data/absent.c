// The answer of the calls for which the manual gives 0 when their device has nothing or is not
// ready.
#include <stdint.h>

int32_t iocs_none(void)
{
    return 0;
}
