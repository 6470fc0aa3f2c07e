#include "tests/console/card_builder.h"

enum { VECTOR_RESET = 0xFFFE };

static uint8_t *byte_at(struct card *card, unsigned address)
{
    assert_in_range(address, LOW_CODE, 0xFFFF);
    return &card->rom[address >= HIGH_CODE ? address - HIGH_CODE : address - LOW_CODE + BANK_BYTES];
}

struct card *card_new(void)
{
    struct card *card = test_allocate(sizeof *card);
    random_fill(card->rom, sizeof card->rom);
    card->pc = HIGH_CODE;
    card_set_vector(card, VECTOR_RESET);
    EMIT(card, CSH, MAP(0, BANK_IO), MAP(1, BANK_WORK_RAM), MAP(2, 5), MAP(3, 1), MAP(4, 2),
         MAP(5, 3), MAP(6, 4), LDX_VALUE(0xFF), TXS);
    return card;
}

void card_emit(struct card *card, const uint8_t *code, size_t size)
{
    for (size_t i = 0; i < size; i++)
        *byte_at(card, card->pc++) = code[i];
}

void card_set_vector(struct card *card, unsigned vector)
{
    *byte_at(card, vector) = card->pc;
    *byte_at(card, vector + 1) = card->pc >> 8;
}

const char *card_save(const struct card *card, const char *name)
{
    const char *path = scratch_path(name);
    write_file(path, card->rom, sizeof card->rom);
    return path;
}
