// Finding a file and its clusters, which on FAT32 is done without FatFs.
#include <ff.h>

#include <diskio.h>
#include <string.h>

#include "firmware/helper/storage/cluster_map.h"
#include "firmware/helper/storage/fat.h"
#include "firmware/helper/storage/quick_find.h"
#include "tests/storage/card.h"

static const char *open_fails(const char *path)
{
    uint64_t size;
    const char *cause;
    assert_int_equal(card_files.open(NULL, path, &size, &cause), -1);
    return cause;
}

static void assert_streams_as(const char *path, const void *bytes, size_t size)
{
    uint64_t found_size;
    const char *cause;
    int handle = card_files.open(NULL, path, &found_size, &cause);
    if (handle < 0)
        fail_msg("%s: %s", path, cause);
    uint8_t *found = test_allocate(size + 1);
    assert_int_equal(found_size, size);
    assert_true(card_files.read(NULL, handle, 0, found, size));
    assert_memory_equal(found, bytes, size);
    assert_false(card_files.read(NULL, handle, 1, found, size));
    card_files.close(NULL, handle);
}

static bool is_found_quickly(const char *path)
{
    DWORD cluster;
    DWORD size;
    return quick_find(path, &cluster, &size);
}

// Of every length, so that their entries lie across blocks and clusters in every way.
static char *track_path(int number)
{
    return format_text("/games/%0*d (Track).bin", 1 + number % 60, number);
}

TEST(each_of_many_similar_files_from_mtools_is_found_quickly)
{
    enum { FILES = 99 };
    card_format(FAT32, NO_TABLE, 0);
    MUST_RUN("mkdir", scratch_path("games"));
    for (int i = 0; i < FILES; i++)
        write_scratch_text(track_path(i), track_path(i));
    MUST_RUN("mcopy", "-s", "-i", card.path, scratch_path("games"), "::");
    card_power_on();
    for (int i = 0; i < FILES; i++) {
        assert_true(is_found_quickly(track_path(i)));
        assert_streams_as(track_path(i), track_path(i), strlen(track_path(i)));
    }
    for (int tries = 0; tries < 10 * FILES; tries++) {
        const char *path = track_path(random_below(FILES));
        assert_true(is_found_quickly(path));
        assert_streams_as(path, path, strlen(path));
    }
    assert_true(is_found_quickly("/GAMES/0 (tRACK).BIN"));
    assert_string_equal(open_fails("/games/0 (Track).bi"), "no such file");
    assert_string_equal(open_fails("/games/0 (Track).bins"), "no such file");
}

TEST(other_spellings_are_left_to_fatfs)
{
    const char *const names[][2] = {{"/SHORT.BIN", "/short.bin"},
                                    {"/Caf\u00E9 noir.bin", "/CAF\u00C9 NOIR.BIN"},
                                    {"/\U0001F3B5.bin", "/\U0001F3B5.bin"}};
    card_format(FAT32, NO_TABLE, 0);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        card_put(names[i][0], &i, sizeof i);
        assert_streams_as(names[i][1], &i, sizeof i);
    }
}

TEST(a_folder_a_deleted_file_and_a_replaced_folder_are_not_mistaken)
{
    card_format(FAT32, NO_TABLE, 0);
    card_make_folder("/A long folder");
    card_put("/A long folder/A long name", "old", 3);
    open_fails("/A long folder");
    assert_streams_as("/A long folder/A long name", "old", 3);
    assert_int_equal(f_rename("/A long folder", "/Another"), FR_OK);
    card_make_folder("/A long folder");
    card_put("/A long folder/A long name", "newer", 5);
    assert_streams_as("/A long folder/A long name", "newer", 5);
    assert_int_equal(f_unlink("/A long folder/A long name"), FR_OK);
    assert_string_equal(open_fails("/A long folder/A long name"), "no such file");
}

TEST(files_in_pieces_of_any_length_are_read_whole)
{
    enum { BYTES = 2000000 };
    static const char *const paths[] = {"/The first file", "/The second file"};
    static uint8_t contents[2][BYTES];
    random_fill(contents, sizeof contents);
    for (enum file_system system = FAT32; system <= EXFAT; system++) {
        card_format(system, NO_TABLE, 0);
        FIL files[2];
        for (int i = 0; i < 2; i++)
            assert_int_equal(f_open(&files[i], paths[i], FA_WRITE | FA_CREATE_NEW), FR_OK);
        for (int turn = 0; turn < 200; turn++) {
            FIL *file = &files[turn % 2];
            UINT length = turn % 71 == 70 ? 700000 : random_below(5000);
            assert_int_equal(f_write(file, contents[turn % 2] + f_size(file), length, &length),
                             FR_OK);
        }
        for (int i = 0; i < 2; i++)
            assert_int_equal(f_close(&files[i]), FR_OK);
        for (int i = 0; i < 2; i++)
            assert_streams_as(paths[i], contents[i], f_size(&files[i]));
    }
}

TEST(a_chain_that_ends_before_its_file_is_reported)
{
    static const uint8_t bytes[2000];
    card_format(FAT32, NO_TABLE, 0);
    card_put("/A long name", bytes, sizeof bytes);
    DWORD cluster;
    DWORD size;
    assert_true(quick_find("/A long name", &cluster, &size));
    DWORD table[FAT32_BLOCK_ENTRIES];
    assert_int_equal(disk_read(0, (BYTE *)table, fat_volume.fatbase, 1), RES_OK);
    table[cluster + 2] = FAT32_ENTRY_MASK;
    assert_int_equal(disk_write(0, (BYTE *)table, fat_volume.fatbase, 1), RES_OK);
    assert_contains(open_fails("/A long name"), "damaged");
}
