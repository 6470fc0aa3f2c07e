// Sectors from the drive straight into ADPCM RAM, as the verificator finds it.
#include "tests/cdunit/adpcm_steps.h"

static const uint8_t *offer_sectors(size_t count)
{
    const uint8_t *bytes = random_bytes(count * SECTOR);
    drive_offer(DATA_IN, bytes, count * SECTOR);
    await(CD_FLAGS, CD_FLAG_DATA, CD_FLAG_DATA, 2);
    return bytes;
}

static double await_drained(void)
{
    uint64_t start = now;
    while (drive_bytes_left() && us_since(start) < 30000)
        run_clocks(1);
    double taken = us_since(start);
    run_cycles(WRITE_CYCLES);
    return taken;
}

// Record of Lodoss War depends on the bit staying set.
TEST(continuous_dma_may_be_set_first_and_stays_set)
{
    power_on();
    const uint8_t *before = fill_adpcm_ram();
    set_write_pointer(0x100);
    put(ADPCM_DMA, 0xFF);
    assert_int_equal(get(ADPCM_DMA), ADPCM_DMA_CONTINUOUS);
    for (size_t address = 0x100; address < 0x100 + 2 * SECTOR; address += SECTOR) {
        const uint8_t *sector = offer_sectors(1);
        await_drained();
        assert_memory_equal(unit->adpcm_ram + address, sector, SECTOR);
        assert_memory_equal(unit->adpcm_ram + address + SECTOR, before + address + SECTOR, 16);
        drive_offer(BUS_FREE, NULL, 0);
        assert_int_equal(get(ADPCM_DMA), ADPCM_DMA_CONTINUOUS);
    }
}

TEST(a_byte_takes_about_3_5_us)
{
    power_on();
    offer_sectors(1);
    put(ADPCM_DMA, ADPCM_DMA_CONTINUOUS);
    assert_float_equal(await_drained() / SECTOR, 3.5, 0.1);
}

// Seiya Monogatari depends on the bit clearing itself.
TEST(sector_dma_takes_the_rest_of_one_sector_and_clears_itself)
{
    enum { TAKEN_BY_HAND = 128 };
    power_on();
    const uint8_t *bytes = offer_sectors(2);
    for (int i = 0; i < TAKEN_BY_HAND; i++)
        handshake();
    put(ADPCM_DMA, ADPCM_DMA_SECTOR);
    assert_int_equal(get(ADPCM_DMA), ADPCM_DMA_SECTOR);
    await(ADPCM_DMA, 0xFF, 0, 8000);
    run_us(100);
    assert_int_equal(drive_bytes_left(), SECTOR);

    put(ADPCM_DMA, ADPCM_DMA_SECTOR);
    await_drained();
    assert_int_equal(get(ADPCM_DMA), 0);
    assert_memory_equal(unit->adpcm_ram, bytes + TAKEN_BY_HAND, 2 * SECTOR - TAKEN_BY_HAND);
}

TEST(sector_dma_does_not_take_hold_before_a_sector_is_on_offer)
{
    power_on();
    drive_offer(DATA_IN, NULL, 0);
    put(ADPCM_DMA, ADPCM_DMA_SECTOR);
    assert_int_equal(get(ADPCM_DMA), 0);
    offer_sectors(1);
    run_us(100);
    assert_int_equal(drive_bytes_left(), SECTOR);
}

TEST(dma_counts_the_length_up_as_writes_do)
{
    power_on();
    put(ADPCM_DMA, ADPCM_DMA_CONTINUOUS);
    static const uint16_t cases[][2] = {
        {0, END | HALF}, {0x8000 - SECTOR, HALF}, {0x8001 - SECTOR, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_length(cases[i][0]);
        offer_sectors(1);
        await_drained();
        assert_int_equal(adpcm_flags(), cases[i][1]);
    }
}

TEST(dma_during_playback_loses_no_byte_and_no_count)
{
    power_on();
    const uint8_t *before = fill_adpcm_ram();
    set_write_pointer(100);
    start_playing(0, 100, FASTEST_RATE);
    put(ADPCM_DMA, ADPCM_DMA_CONTINUOUS);
    const uint8_t *sector = offer_sectors(1);
    await(CD_FLAGS, END, END, 150000);
    assert_memory_equal(unit->adpcm_ram + 100, sector, SECTOR);
    read_adpcm();
    assert_int_equal(read_adpcm(), before[100 + SECTOR]);
}
