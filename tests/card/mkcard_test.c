#include <sys/stat.h>
#include <unistd.h>

#include "tests/card/judges.h"
#include "tests/disc/forms.h"

#define CARD scratch_path("card.img")

TEST(one_image_is_copied_and_chosen_in_the_settings)
{
    MUST_RUN(RONDO, "mkcard", CARD, form_file_a_track());
    assert_clean_fat32(CARD);
    char *copy = copy_off_card(CARD, "copy");
    assert_is_sample(format_text("%s/games/Split.cue", copy));
    assert_string_equal(read_file(format_text("%s/rondo/settings.txt", copy)).data,
                        "image = /games/Split.cue\n");
}

TEST(a_folder_gives_each_of_its_discs_once)
{
    form_one_bin();
    form_clonecd();
    MUST_RUN(RONDO, "mkcard", CARD, scratch_path(""), "--fragment", "3");
    assert_clean_fat32(CARD);
    char *games = format_text("%s/games", copy_off_card(CARD, "copy"));
    assert_string_equal(MUST_RUN("ls", games).out.data,
                        "clone.ccd\nclone.img\nclone.sub\none.bin\none.cue\n");
    assert_is_sample(format_text("%s/clone.ccd", games));
}

TEST(a_large_card_has_its_size_and_takes_little_room)
{
    MUST_RUN(RONDO, "mkcard", CARD, "--size", "8G");
    struct stat status;
    assert_int_equal(stat(CARD, &status), 0);
    assert_int_equal(status.st_size, 8ULL << 30);
    assert_in_range(status.st_blocks, 1, 4096);
    assert_clean_fat32(CARD);
}

TEST(another_system_can_add_files_to_the_card)
{
    MUST_RUN(RONDO, "mkcard", CARD, form_one_bin(), "--fragment", "1");
    MUST_RUN("mcopy", "-i", format_text("%s@@1M", CARD), scratch_path("one.bin"),
             "::games/new.bin");
    assert_clean_fat32(CARD);
    char *copy = copy_off_card(CARD, "copy");
    assert_is_sample(format_text("%s/games/one.cue", copy));
    assert_same_bytes(format_text("%s/games/new.bin", copy), read_file(scratch_path("one.bin")));
}

TEST(the_firmware_gives_the_same_message_as_the_command_line)
{
    MUST_RUN(RONDO, "mkcard", CARD, form_iso_and_wav());
    MUST_RUN("mdel", "-i", format_text("%s@@1M", CARD), "::games/03.wav");
    assert_refused(RUN(RONDO, "run", "wav.cue", "--card", CARD, "--headless", "--frames", "1"),
                   "/games/wav.cue:10: cannot open \"03.wav\": no such file; put it beside");
}

TEST(an_existing_card_is_replaced_only_by_force_and_an_input_never)
{
    write_scratch_text("card.img", "saves");
    assert_refused(RUN(RONDO, "mkcard", CARD), "add --force");
    assert_string_equal(read_file(CARD).data, "saves");
    MUST_RUN(RONDO, "mkcard", CARD, "--force");
    assert_clean_fat32(CARD);

    const char *sheet = form_one_bin();
    assert_refused(RUN(RONDO, "mkcard", scratch_path("one.bin"), sheet, "--force"),
                   "would be written over this input");
    assert_is_sample(sheet);
}

TEST(bad_requests_are_refused_and_leave_no_card)
{
    assert_refused(RUN(RONDO, "mkcard", CARD, "--size", "16M"), "the card is too small");
    assert_refused(RUN(RONDO, "mkcard", CARD, "--size", "big"), "not a size such as 512M");
    assert_refused(RUN(RONDO, "mkcard", CARD, scratch_path("no.cue")), "no.cue: no such file");
    assert_refused(RUN(RONDO, "mkcard", scratch_path("no/card.img")), "no/card.img: ");
    assert_int_not_equal(access(CARD, F_OK), 0);
}
