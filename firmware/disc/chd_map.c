// CHD's map, which says where and how each hunk is stored.
#include "firmware/disc/bytes.h"
#include "firmware/disc/chd.h"
#include "firmware/disc/codecs/bits.h"
#include "firmware/disc/codecs/crc16.h"

// Offsets in a compressed map's header.
enum { FIRST_HUNK_AT = 6, CRC_AT = 10, LENGTH_BITS_AT = 12, COPY_BITS_AT = 13, HEADER_BYTES = 16 };

// The map's symbols, after those for the codecs and CHD_STORED. The rest refer to a parent.
enum { COPY = 5, SHORT_RUN = 7, LONG_RUN = 8, SAME_COPY = 9, NEXT_COPY = 10, SYMBOLS = 16 };

enum { MAX_CODE_BITS = 8, MAX_BYTES_A_HUNK = 8, ENTRY_BYTES = 12 };

// By the next eight bits.
struct huffman {
    uint8_t symbols[1 << MAX_CODE_BITS];
    uint8_t lengths[SYMBOLS];
};

// A length of 1 escapes either itself or a run.
static bool take_lengths(struct bits *bits, uint8_t *lengths)
{
    for (unsigned symbol = 0; symbol < SYMBOLS;) {
        unsigned length = bits_take(bits, 4);
        unsigned run = 1;
        if (length == 1) {
            length = bits_take(bits, 4);
            run = length == 1 ? 1 : bits_take(bits, 4) + 3;
        }
        if (length > MAX_CODE_BITS || run > SYMBOLS - symbol)
            return false;
        while (run--)
            lengths[symbol++] = (uint8_t)length;
    }
    return true;
}

// The longest codes have the lowest values.
static bool take_huffman(struct bits *bits, struct huffman *huffman)
{
    if (!take_lengths(bits, huffman->lengths))
        return false;
    unsigned next = 0;
    for (unsigned length = MAX_CODE_BITS; length; length--) {
        for (unsigned symbol = 0; symbol < SYMBOLS; symbol++) {
            unsigned count =
                huffman->lengths[symbol] == length ? 1U << (MAX_CODE_BITS - length) : 0;
            if (next + count > sizeof huffman->symbols)
                return false;
            while (count--)
                huffman->symbols[next++] = (uint8_t)symbol;
        }
    }
    return true;
}

static unsigned take_symbol(struct bits *bits, const struct huffman *huffman)
{
    bits_fill(bits);
    unsigned symbol = huffman->symbols[bits->window >> (32 - MAX_CODE_BITS)];
    bits_take(bits, huffman->lengths[symbol]);
    return symbol;
}

static bool take_kinds(struct chd *chd, struct bits *bits)
{
    struct huffman huffman = {0};
    if (!take_huffman(bits, &huffman))
        return false;
    uint8_t kind = 0;
    for (uint32_t hunk = 0; hunk < chd->hunk_count;) {
        unsigned symbol = take_symbol(bits, &huffman);
        unsigned run = 1;
        if (symbol == SHORT_RUN) {
            run = 3 + take_symbol(bits, &huffman);
        } else if (symbol == LONG_RUN) {
            run = 3 + SYMBOLS + SYMBOLS * take_symbol(bits, &huffman);
            run += take_symbol(bits, &huffman);
        } else {
            kind = (uint8_t)symbol;
        }
        for (; run && hunk < chd->hunk_count; run--)
            chd->hunks[hunk++].kind = kind;
    }
    return true;
}

// The map's CRC is that of its entries in this unpacked form.
static uint16_t add_to_crc(uint16_t crc, struct chd_hunk hunk)
{
    const uint8_t entry[ENTRY_BYTES] = {hunk.kind,
                                        (uint8_t)(hunk.length >> 16),
                                        (uint8_t)(hunk.length >> 8),
                                        (uint8_t)hunk.length,
                                        0,
                                        0,
                                        (uint8_t)(hunk.offset >> 24),
                                        (uint8_t)(hunk.offset >> 16),
                                        (uint8_t)(hunk.offset >> 8),
                                        (uint8_t)hunk.offset,
                                        (uint8_t)(hunk.crc >> 8),
                                        (uint8_t)hunk.crc};
    return crc16_chd(crc, entry, sizeof entry);
}

static bool take_places(struct chd *chd, struct bits bits, const uint8_t *header)
{
    uint32_t offset = get_big(header + FIRST_HUNK_AT, 4);
    uint32_t copied = 0;
    uint16_t crc = CRC16_CHD_START;
    for (uint32_t number = 0; number < chd->hunk_count; number++) {
        struct chd_hunk hunk = {.kind = chd->hunks[number].kind};
        if (hunk.kind == CHD_STORED || (hunk.kind < CHD_CODECS && chd->codecs[hunk.kind])) {
            hunk.offset = offset;
            hunk.length = hunk.kind == CHD_STORED ? chd->hunk_bytes
                                                  : bits_take(&bits, header[LENGTH_BITS_AT]);
            hunk.crc = (uint16_t)bits_take(&bits, 16);
            offset += hunk.length;
            if (hunk.length > chd->hunk_bytes || offset > chd->source.file->size)
                return false;
            chd->hunks[number] = hunk;
        } else if (hunk.kind == COPY || hunk.kind == SAME_COPY || hunk.kind == NEXT_COPY) {
            copied = hunk.kind == COPY ? bits_take(&bits, header[COPY_BITS_AT])
                                       : copied + (hunk.kind == NEXT_COPY);
            if (copied >= number)
                return false;
            chd->hunks[number] = chd->hunks[copied];
            hunk = (struct chd_hunk){.kind = COPY, .offset = copied};
        } else {
            return false;
        }
        crc = add_to_crc(crc, hunk);
    }
    return crc == get_big(header + CRC_AT, 2);
}

static bool is_damaged(struct chd *chd)
{
    return file_fail(
        chd->source.file,
        "is damaged or was never finished: its map is not valid; copy or make it again");
}

static const uint8_t *load(struct chd *chd, uint32_t offset, size_t size)
{
    uint8_t *bytes = image_allocate(chd->source.file->image, size);
    return bytes && file_read(chd->source.file, offset, bytes, size) ? bytes : NULL;
}

static bool read_compressed_map(struct chd *chd, uint32_t offset)
{
    const uint8_t *header = load(chd, offset, HEADER_BYTES);
    if (!header)
        return false;
    struct bits bits = {.size = get_big(header, 4)};
    if (bits.size > chd->hunk_count * MAX_BYTES_A_HUNK + 256 || header[LENGTH_BITS_AT] > 24 ||
        header[COPY_BITS_AT] > 24)
        return is_damaged(chd);
    bits.bytes = load(chd, offset + HEADER_BYTES, bits.size);
    return bits.bytes &&
           ((take_kinds(chd, &bits) && take_places(chd, bits, header)) || is_damaged(chd));
}

// Each entry counts hunks from the start of the file; 0 stands for a hunk of zeros.
static bool read_plain_map(struct chd *chd, uint32_t offset)
{
    const uint8_t *entry = load(chd, offset, chd->hunk_count * sizeof(uint32_t));
    uint32_t stored_hunks = chd->source.file->size / chd->hunk_bytes;
    for (uint32_t number = 0; entry && number < chd->hunk_count; number++, entry += 4) {
        uint32_t place = get_big(entry, 4);
        if (place && place >= stored_hunks)
            return file_fail(chd->source.file, "is truncated: hunk %u is missing; copy it again",
                             (unsigned)number);
        chd->hunks[number] = (struct chd_hunk){.offset = place * chd->hunk_bytes,
                                               .length = chd->hunk_bytes,
                                               .kind = place ? CHD_UNCHECKED : CHD_ZEROS};
    }
    return entry != NULL;
}

bool chd_read_map(struct chd *chd, uint32_t offset)
{
    if (!offset)
        return is_damaged(chd);
    chd->hunks = image_allocate(chd->source.file->image, chd->hunk_count * sizeof *chd->hunks);
    return chd->hunks && (chd->codecs[0] ? read_compressed_map : read_plain_map)(chd, offset);
}
