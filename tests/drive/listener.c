#include "tests/drive/listener.h"

#include "tests/support/test.h"

struct listener heard;

static bool continues(const struct passage *passage, uint32_t sample)
{
    long place = passage->first_sample + passage->samples;
    return sample == disc_word(passage->lba + place / SAMPLES_A_SECTOR, place % SAMPLES_A_SECTOR);
}

void listener_hear(uint64_t time, uint32_t sample, bool emphasis)
{
    bool was_sounding = heard.sounding && heard.passage_count > 0;
    heard.sample_count++;
    heard.sounding = sample != 0;
    if (!heard.sounding)
        return;

    if (!was_sounding || !continues(&heard.passages[heard.passage_count - 1], sample)) {
        assert_true(heard.passage_count < MOST_PASSAGES);
        struct passage *passage = &heard.passages[heard.passage_count++];
        *passage = (struct passage){.began = time};
        disc_find_word(sample, &passage->lba, &passage->first_sample);
    }
    struct passage *passage = &heard.passages[heard.passage_count - 1];
    passage->ended = time;
    passage->samples++;
    passage->emphasised_samples += emphasis;
}

void listener_take_symbol(uint64_t time, uint8_t value)
{
    if (heard.symbol_count < MOST_SYMBOLS)
        heard.symbols[heard.symbol_count++] = (struct symbol){time, value};
}

void assert_passage(int index, int32_t lba, int32_t end)
{
    assert_true(index < heard.passage_count);
    assert_int_equal(heard.passages[index].lba, lba);
    assert_int_equal(heard.passages[index].first_sample, 0);
    assert_int_equal(heard.passages[index].samples, (end - lba) * SAMPLES_A_SECTOR);
}
