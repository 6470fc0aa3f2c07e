// The containers that boot_test.c leaves out.
#include "tests/disc/forms.h"

TEST(iso_and_flac_boots)
{
    assert_boots(form_iso_and_flac());
}

TEST(clonecd_boots)
{
    assert_boots(form_clonecd());
}

TEST(cdrdao_boots)
{
    assert_boots(form_cdrdao_one_file());
}

TEST(a_bare_iso_boots)
{
    assert_boots(append_sectors("a.iso", 42, 82, COOKED));
}
