// Containers boot on the RTL: through the card, the firmware, the drive and the BIOS.
#include "tests/disc/forms.h"

TEST(a_chd_boots)
{
    assert_boots(make_chd("a.chd", form_one_bin(), NULL));
}

TEST(a_cue_sheet_in_shift_jis_boots)
{
    append_sectors("\u30BD\u30CB.bin", 0, SAMPLE_LEADOUT, RAW);
    assert_boots(write_scratch_text(
        "a.cue", format_text("FILE \"\x83\x5C\x83\x6A.BIN\" BINARY\n%s", one_bin_tracks)));
}
