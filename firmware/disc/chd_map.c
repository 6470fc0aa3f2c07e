// CHD's map, which says where and how each hunk is stored. A full disc's would take the helper half
// a second, so it is read only as far as the sectors are, and its CRC is checked at its end.
#include "firmware/disc/bytes.h"
#include "firmware/disc/chd.h"
#include "firmware/disc/codecs/crc16.h"
#include "firmware/disc/codecs/huffman.h"

// Offsets in a compressed map's header.
enum { FIRST_HUNK_AT = 6, CRC_AT = 10, LENGTH_BITS_AT = 12, COPY_BITS_AT = 13, HEADER_BYTES = 16 };

// The map's symbols, after those for the codecs and CHD_STORED. The rest refer to a parent.
enum { COPY = 5, SHORT_RUN = 7, LONG_RUN = 8, SAME_COPY = 9, NEXT_COPY = 10 };

enum { MAX_BYTES_A_HUNK = 12, PLAIN_ENTRY_BYTES = 4, MAX_TREE_BYTES = 32 };
enum { HUNKS_AHEAD = 256, LOAD_BYTES = 3584 };

// A compressed map lists the kinds of all the hunks, and then their places.
struct chd_map {
    uint32_t offset; // of `bytes` in the file
    uint8_t *bytes;
    uint32_t size;
    uint32_t loaded;
    uint32_t hunks_read;
    bool is_damaged;

    uint8_t header[HEADER_BYTES];
    struct huffman huffman;
    struct bits kinds;
    struct bits places;
    uint8_t kind;
    unsigned repeats; // of that kind, still to come
    uint32_t next_offset;
    uint32_t last_copied;
    uint16_t crc;
};

static bool is_damaged(struct chd *chd)
{
    chd->map->is_damaged = true;
    return file_fail(
        chd->source.file,
        "is damaged or was never finished: its map is not valid; copy or make it again");
}

static bool load_until(struct chd *chd, size_t end)
{
    struct chd_map *map = chd->map;
    while (map->loaded < end && map->loaded < map->size) {
        uint32_t length =
            map->size - map->loaded < LOAD_BYTES ? map->size - map->loaded : LOAD_BYTES;
        if (!file_read(chd->source.file, map->offset + map->loaded, map->bytes + map->loaded,
                       length))
            return false;
        map->loaded += length;
    }
    return true;
}

// Returns how many hunks have the kind, which a run leaves as it was.
static inline unsigned take_kind(struct bits *bits, const struct huffman *huffman, uint8_t *kind)
{
    unsigned symbol = huffman_take_symbol(bits, huffman);
    if (symbol == SHORT_RUN)
        return 3 + huffman_take_symbol(bits, huffman);
    if (symbol == LONG_RUN) {
        unsigned sixteens = 1 + huffman_take_symbol(bits, huffman);
        return 3 + HUFFMAN_SYMBOLS * sixteens + huffman_take_symbol(bits, huffman);
    }
    *kind = (uint8_t)symbol;
    return 1;
}

static bool find_places(struct chd *chd)
{
    struct chd_map *map = chd->map;
    struct bits bits = map->kinds;
    uint8_t kind = 0;
    for (uint32_t hunks = 0; hunks < chd->hunk_count;) {
        if (!load_until(chd, bits.next + MAX_BYTES_A_HUNK))
            return false;
        size_t last_safe = map->loaded < map->size ? map->loaded - MAX_BYTES_A_HUNK : SIZE_MAX;
        do
            hunks += take_kind(&bits, &map->huffman, &kind);
        while (hunks < chd->hunk_count && bits.next <= last_safe);
    }
    map->places = bits;
    return true;
}

// The map's CRC is that of its entries in this unpacked form.
static uint16_t add_to_crc(uint16_t crc, struct chd_hunk hunk)
{
    crc = crc16_chd_word(crc, (uint32_t)hunk.kind << 24 | hunk.length);
    crc = crc16_chd_word(crc, hunk.offset >> 16);
    return crc16_chd_word(crc, hunk.offset << 16 | hunk.crc);
}

static bool take_packed_entry(struct chd *chd, uint32_t number)
{
    struct chd_map *map = chd->map;
    map->repeats =
        (map->repeats ? map->repeats : take_kind(&map->kinds, &map->huffman, &map->kind)) - 1;
    struct chd_hunk hunk = {.kind = map->kind};
    struct bits bits = map->places; // a copy can live in registers
    if (hunk.kind == CHD_STORED || (hunk.kind < CHD_CODECS && chd->codecs[hunk.kind])) {
        hunk.offset = map->next_offset;
        hunk.length = hunk.kind == CHD_STORED ? chd->hunk_bytes
                                              : bits_take(&bits, map->header[LENGTH_BITS_AT]);
        hunk.crc = (uint16_t)bits_take(&bits, 16);
        map->next_offset += hunk.length;
        if (hunk.length > chd->hunk_bytes || map->next_offset > chd->source.file->size)
            return false;
        chd->hunks[number] = hunk;
    } else if (hunk.kind == COPY || hunk.kind == SAME_COPY || hunk.kind == NEXT_COPY) {
        map->last_copied = hunk.kind == COPY ? bits_take(&bits, map->header[COPY_BITS_AT])
                                             : map->last_copied + (hunk.kind == NEXT_COPY);
        if (map->last_copied >= number)
            return false;
        chd->hunks[number] = chd->hunks[map->last_copied];
        hunk = (struct chd_hunk){.kind = COPY, .offset = map->last_copied};
    } else {
        return false;
    }
    map->places = bits;
    map->crc = add_to_crc(map->crc, hunk);
    return number + 1 < chd->hunk_count || map->crc == get_big(map->header + CRC_AT, 2);
}

static bool read_packed_entry(struct chd *chd, uint32_t number)
{
    return load_until(chd, chd->map->places.next + MAX_BYTES_A_HUNK) &&
           (take_packed_entry(chd, number) || is_damaged(chd));
}

// An entry counts hunks from the start of the file; 0 stands for a hunk of zeros.
static bool read_plain_entry(struct chd *chd, uint32_t number)
{
    if (!load_until(chd, (number + 1) * PLAIN_ENTRY_BYTES))
        return false;
    uint32_t place = get_big(chd->map->bytes + number * PLAIN_ENTRY_BYTES, PLAIN_ENTRY_BYTES);
    if (place && (place + 1ULL) * chd->hunk_bytes > chd->source.file->size)
        return file_fail(chd->source.file, "is truncated: hunk %u is missing; copy it again",
                         (unsigned)number);
    chd->hunks[number] = (struct chd_hunk){.offset = place * chd->hunk_bytes,
                                           .length = chd->hunk_bytes,
                                           .kind = place ? CHD_UNCHECKED : CHD_ZEROS};
    return true;
}

const struct chd_hunk *chd_find_hunk(struct chd *chd, uint32_t number)
{
    struct chd_map *map = chd->map;
    if (map->is_damaged) {
        is_damaged(chd);
        return NULL;
    }
    for (; map->hunks_read < number + HUNKS_AHEAD && map->hunks_read < chd->hunk_count;
         map->hunks_read++)
        if (!(chd->codecs[0] ? read_packed_entry : read_plain_entry)(chd, map->hunks_read))
            return NULL;
    return &chd->hunks[number];
}

// Reading its last byte shows at once whether the file is truncated.
static bool reserve_bytes(struct chd *chd, uint32_t offset, uint32_t size)
{
    struct chd_map *map = chd->map;
    uint8_t last = 0;
    map->offset = offset;
    map->size = size;
    map->bytes = image_allocate(chd->source.file->image, size);
    return map->bytes && file_read(chd->source.file, offset + size - 1, &last, 1);
}

static bool open_packed_map(struct chd *chd, uint32_t offset)
{
    struct chd_map *map = chd->map;
    if (!file_read(chd->source.file, offset, map->header, HEADER_BYTES))
        return false;
    uint32_t size = get_big(map->header, 4);
    if (size > chd->hunk_count * MAX_BYTES_A_HUNK + MAX_TREE_BYTES ||
        map->header[LENGTH_BITS_AT] > 24 || map->header[COPY_BITS_AT] > 24)
        return is_damaged(chd);
    if (!reserve_bytes(chd, offset + HEADER_BYTES, size) || !load_until(chd, MAX_TREE_BYTES))
        return false;
    map->kinds = (struct bits){.bytes = map->bytes, .size = size};
    map->next_offset = get_big(map->header + FIRST_HUNK_AT, 4);
    map->crc = CRC16_CHD_START;
    return huffman_take_code(&map->kinds, &map->huffman) ? find_places(chd) : is_damaged(chd);
}

bool chd_open_map(struct chd *chd, uint32_t offset)
{
    struct image *image = chd->source.file->image;
    chd->hunks = image_allocate(image, chd->hunk_count * sizeof *chd->hunks);
    chd->map = image_allocate(image, sizeof *chd->map);
    if (!chd->hunks || !chd->map)
        return false;
    *chd->map = (struct chd_map){0};
    if (!offset)
        return is_damaged(chd);
    bool is_open = chd->codecs[0] ? open_packed_map(chd, offset)
                                  : reserve_bytes(chd, offset, chd->hunk_count * PLAIN_ENTRY_BYTES);
    return is_open && chd_find_hunk(chd, 0);
}
