// The made-up FAT volume, as fsck.fat and mtools read it.
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "sim/card/volume.h"
#include "tests/card/judges.h"
#include "tests/disc/forms.h"

static char *save_card(struct volume *volume)
{
    char *path = scratch_path("card.img");
    struct block_store *store = volume_finish(volume);
    int handle = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    for (uint64_t block = 0; block < volume_used_blocks(volume); block++) {
        static const uint8_t zeros[SD_BLOCK_BYTES];
        uint8_t data[SD_BLOCK_BYTES];
        assert_true(store->read(store, block, data));
        if (memcmp(data, zeros, sizeof data) != 0)
            assert_int_equal(pwrite(handle, data, sizeof data, block * sizeof data), sizeof data);
    }
    assert_int_equal(ftruncate(handle, store->blocks * SD_BLOCK_BYTES), 0);
    close(handle);
    store->close(store);
    assert_clean_fat32(path);
    return path;
}

static const char *must_add(struct volume *volume, const char *image)
{
    struct disc_error error;
    const char *card_path = volume_add_image(volume, "/games", image, &error);
    if (!card_path)
        fail_msg("%s", error.message);
    return format_text("%s", card_path);
}

static void assert_files_survive(struct volume *volume, const char *folder)
{
    static const size_t sizes[] = {0, 1, 511, 512, 513, 32767, 32768, 32769, 300000};
    struct bytes contents[COUNT_OF(sizes)];
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        contents[i] = (struct bytes){test_allocate(sizes[i]), sizes[i]};
        random_fill(contents[i].data, sizes[i]);
        volume_add_bytes(volume, format_text("/a/b/%zu.dat", i), contents[i].data, sizes[i]);
    }
    char *copy = copy_off_card(save_card(volume), folder);
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        assert_same_bytes(format_text("%s/a/b/%zu.dat", copy, i), contents[i]);
}

TEST(files_of_every_size_survive_on_cards_of_every_size)
{
    static const uint64_t megabytes[] = {0, 34, 64, 257, 2048, 32768};
    for (size_t i = 0; i < COUNT_OF(megabytes); i++) {
        struct volume *volume = volume_new();
        volume_set_size(volume, megabytes[i] << 20);
        assert_files_survive(volume, format_text("copy%zu", i));
    }
}

TEST(scattered_files_survive_and_are_in_pieces)
{
    struct volume *volume = volume_new();
    volume_set_fragment(volume, 2);
    assert_files_survive(volume, "copy");
    char *card = format_text("%s@@1M", scratch_path("card.img"));
    int pieces = 0;
    for (const uint8_t *at = MUST_RUN("mshowfat", "-i", card, "::a/b/8.dat").out.data; *at; at++)
        pieces += *at == '<';
    assert_in_range(pieces, 5, 6); // ten clusters of 32 KB
}

TEST(long_and_similar_names_in_any_script_survive)
{
    char longest[256] = "";
    const char *names[300] = {"UPPER.BIN",     "lower.bin",
                              "Thirteen char", "a.b.c+d,e;f=[g].cue",
                              "Caf\u00E9.wav", "\u60AA\u9B54\u57CE (\u65E5\u672C).chd",
                              ".hidden",       memset(longest, 'n', 255)};
    struct volume *volume = volume_new();
    volume_set_size(volume, 0);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        names[i] = names[i] ? names[i] : format_text("A Long Title (Track %zu).bin", i);
        volume_add_bytes(volume, format_text("/%s", names[i]), &i, sizeof i);
    }
    char *copy = copy_off_card(save_card(volume), "copy");
    for (size_t i = 0; i < COUNT_OF(names); i++)
        assert_same_bytes(format_text("%s/%s", copy, names[i]),
                          (struct bytes){(uint8_t *)&i, sizeof i});
}

TEST(every_form_is_the_same_disc_on_the_card)
{
    const char *images[] = {
        form_one_bin(), form_file_a_track(),    form_iso_and_flac(),
        form_clonecd(), form_cdrdao_one_file(), make_chd("one.chd", scratch_path("one.cue"), NULL)};
    struct volume *volume = volume_new();
    for (size_t i = 0; i < COUNT_OF(images); i++)
        images[i] = must_add(volume, images[i]);
    char *copy = copy_off_card(save_card(volume), "copy");
    for (size_t i = 0; i < COUNT_OF(images); i++)
        assert_is_sample(format_text("%s%s", copy, images[i]));
    assert_same_bytes(format_text("%s/games/clone.sub", copy),
                      read_file(scratch_path("clone.sub")));
}

TEST(a_sheet_follows_a_name_that_fat_cannot_hold)
{
    append_sectors("what?: \xE9.bin", 0, SAMPLE_LEADOUT, RAW);
    struct volume *volume = volume_new();
    const char *path = must_add(
        volume, write_scratch_text(
                    "a*.cue", format_text("FILE \"what?: \xE9.bin\" BINARY\n%s", one_bin_tracks)));
    assert_string_equal(path, "/games/a_.cue");
    assert_is_sample(format_text("%s%s", copy_off_card(save_card(volume), "copy"), path));
}

TEST(two_discs_whose_files_share_a_name_stay_apart)
{
    MUST_RUN("mkdir", scratch_path("other"));
    append_sectors("other/ONE.BIN", 0, 3, RAW);
    struct volume *volume = volume_new();
    const char *first = must_add(volume, form_one_bin());
    const char *second = must_add(
        volume, write_scratch_text("other/two.cue",
                                   "FILE ONE.BIN BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n"));
    char *copy = copy_off_card(save_card(volume), "copy");
    assert_is_sample(format_text("%s%s", copy, first));
    assert_int_equal(disc_toc(must_open(format_text("%s%s", copy, second)))->leadout, 3);
}

TEST(writes_are_read_back_and_never_reach_the_hosts_file)
{
    struct volume *volume = volume_new();
    const char *iso = append_sectors("a.iso", 42, 82, COOKED);
    struct bytes before = read_file(iso);
    must_add(volume, iso);
    struct block_store *store = volume_finish(volume);
    uint8_t written[SD_BLOCK_BYTES];
    uint8_t data[SD_BLOCK_BYTES];
    for (uint64_t block = volume_used_blocks(volume) - 200; block <= volume_used_blocks(volume);
         block++) {
        random_fill(written, sizeof written);
        assert_true(store->write(store, block, written) && store->read(store, block, data));
        assert_memory_equal(data, written, sizeof data);
    }
    assert_false(store->write(store, store->blocks, written));
    store->close(store);
    assert_same_bytes(iso, before);
}

TEST(a_host_file_that_shrinks_gives_read_errors_and_not_zeros)
{
    struct volume *volume = volume_new();
    const char *iso = append_sectors("a.iso", 42, 58, COOKED);
    must_add(volume, iso);
    struct block_store *store = volume_finish(volume);
    assert_int_equal(truncate(iso, 0), 0);
    uint8_t data[SD_BLOCK_BYTES];
    assert_false(store->read(store, volume_used_blocks(volume) - 1, data));
}

TEST(a_card_file_takes_writes_and_has_one_user_at_a_time)
{
    struct disc_error error;
    uint8_t blocks[2][SD_BLOCK_BYTES] = {0};
    const char *path = append_bytes("card.img", blocks, sizeof blocks);
    struct block_store *store = card_file_open(path, &error);
    random_fill(blocks[1], SD_BLOCK_BYTES);
    assert_true(store->write(store, 1, blocks[1]));
    assert_false(store->write(store, 2, blocks[1]));
    assert_same_bytes(path, (struct bytes){blocks[0], sizeof blocks});
    assert_null(card_file_open(path, &error));
    assert_contains(error.message, "another program is using");
    store->close(store);
    assert_null(card_file_open(append_bytes("card.img", "x", 1), &error));
    assert_contains(error.message, "not a whole number of 512-byte blocks");
}
