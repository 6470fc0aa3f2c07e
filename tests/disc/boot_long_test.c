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

TEST(a_cue_sheet_in_shift_jis_boots)
{
    append_sectors("\u30BD\u30CB.bin", 0, SAMPLE_LEADOUT, RAW);
    assert_boots(write_scratch_text(
        "a.cue", format_text("FILE \"\x83\x5C\x83\x6A.BIN\" BINARY\n%s", one_bin_tracks)));
}
