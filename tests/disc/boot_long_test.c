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

TEST(a_reversed_hucard_with_a_copier_header_boots)
{
    // Maps work RAM, stores the mark and stays.
    static const uint8_t program[] = {0xA9, 0xF8, 0x53, 0x02, 0xA9, 0x5A,
                                      0x8D, 0x00, 0x27, 0x80, 0xFE};
    static uint8_t rom[8192] = {[0x1FFF] = 0x07}; // $E000, reversed
    for (size_t bit = 0; bit < sizeof program * 8; bit++)
        rom[bit / 8] |= (program[bit / 8] >> bit % 8 & 1) << (7 - bit % 8);
    append_bytes("a.pce", (uint8_t[512]){1}, 512);
    MUST_RUN(RONDO, "run", append_bytes("a.pce", rom, sizeof rom), "--headless", "--frames", "2",
             "--until", SAMPLE_BOOTED);
}
