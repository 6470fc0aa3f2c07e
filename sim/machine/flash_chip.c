#include "sim/machine/flash_chip.h"

enum { READ_DATA = 0x03, READ_JEDEC_ID = 0x9F, ADDRESS_BITS = 22, ERASED = 0xFF };

static uint8_t byte_to_send(const struct flash_chip *chip, const uint8_t *contents, size_t size)
{
    static const uint8_t identity[] = {0xEF, 0x40, ADDRESS_BITS}; // a Winbond W25Q32
    uint32_t place = chip->bits / 8;
    if (place == 0)
        return ERASED;
    uint8_t command = chip->request >> (place < 4 ? chip->bits - 8 : 24);
    if (command == READ_JEDEC_ID && place < 4)
        return identity[place - 1];
    uint32_t address = (chip->request + place - 4) % (1U << ADDRESS_BITS);
    return command == READ_DATA && place >= 4 && address < size ? contents[address] : ERASED;
}

bool flash_chip_step(struct flash_chip *chip, bool selected, bool sck, bool mosi,
                     const uint8_t *contents, size_t size)
{
    if (!selected)
        *chip = (struct flash_chip){.miso = true};
    else if (sck && !chip->sck && chip->bits++ < 32)
        chip->request = chip->request << 1 | mosi;
    else if (!sck && chip->sck)
        chip->miso = byte_to_send(chip, contents, size) >> (7 - chip->bits % 8) & 1;
    chip->sck = sck;
    return chip->miso;
}
