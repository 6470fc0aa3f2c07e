// A CHD boots on the RTL: through the card, the firmware, the drive and the BIOS.
#include "tests/disc/forms.h"

TEST(a_chd_boots)
{
    assert_boots(make_chd("a.chd", form_one_bin(), NULL));
}
