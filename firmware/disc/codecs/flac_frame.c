// Samples are unsigned here, so that sums wrap. No more than 32 bits are ever needed: a prediction
// is shifted right by at most 15, and only the 17 bits above those reach the sample.
#include "firmware/disc/codecs/flac_frame.h"

#include "firmware/disc/codecs/bits.h"

enum { INDEPENDENT = 1, LEFT_SIDE = 8, SIDE_RIGHT = 9, MID_SIDE = 10 };
enum { CONSTANT = 0, VERBATIM = 1, FIRST_FIXED = 8, FIRST_LINEAR = 32 };
enum { SAMPLE_BITS = 16, MAX_FIXED_ORDER = 4, MAX_ORDER = 32, CRC_BYTES = 2 };

struct predictor {
    unsigned order;
    unsigned shift;
    uint32_t weights[MAX_ORDER]; // the oldest sample's first
};

static uint8_t crc8(const uint8_t *bytes, size_t size)
{
    unsigned crc = 0;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = (crc << 1 ^ (crc & 0x80 ? 0x07 : 0)) & 0xFF;
    }
    return (uint8_t)crc;
}

// It is coded like a character of UTF-8.
static bool take_number(struct bits *bits, uint32_t *number)
{
    unsigned ones = 0;
    while (ones < 7 && bits_take(bits, 1))
        ones++;
    *number = bits_take(bits, 7 - ones);
    for (unsigned i = 1; i < ones; i++) {
        if (bits_take(bits, 2) != 2)
            return false;
        *number = *number << 6 | bits_take(bits, 6);
    }
    return ones != 1 && ones < 7;
}

static uint32_t take_sample_count(struct bits *bits, unsigned code)
{
    if (code >= 8)
        return 256U << (code - 8);
    if (code >= 6)
        return bits_take(bits, code == 6 ? 8 : 16) + 1;
    return code >= 2 ? 576U << (code - 2) : 192 * code;
}

static bool take_is_cd_rate(struct bits *bits, unsigned code)
{
    enum { AS_STREAM = 0, CD = 9, IN_HERTZ = 13, IN_TENS = 14 };
    if (code == IN_HERTZ || code == IN_TENS)
        return bits_take(bits, 16) == (code == IN_HERTZ ? 44100 : 4410);
    return code == AS_STREAM || code == CD;
}

bool flac_parse_header(const uint8_t *bytes, size_t size, struct flac_header *header)
{
    enum { SYNC = 0x7FFC, DEPTH_AS_STREAM = 0, DEPTH_16 = 8 };
    struct bits bits = {.bytes = bytes, .size = size};
    if (bits_take(&bits, 15) != SYNC)
        return false;
    header->varies = bits_take(&bits, 1);
    unsigned length_code = bits_take(&bits, 4);
    unsigned rate_code = bits_take(&bits, 4);
    unsigned coding = header->channel_coding = bits_take(&bits, 4);
    unsigned depth = bits_take(&bits, 4);
    if ((coding != INDEPENDENT && (coding < LEFT_SIDE || coding > MID_SIDE)) ||
        (depth != DEPTH_AS_STREAM && depth != DEPTH_16) || !take_number(&bits, &header->number))
        return false;
    header->samples = take_sample_count(&bits, length_code);
    if (!header->samples || !take_is_cd_rate(&bits, rate_code))
        return false;
    header->bytes = bits_bytes_used(&bits) + 1;
    return header->bytes <= size && !crc8(bytes, header->bytes);
}

static uint32_t sign_extend(uint32_t value, unsigned width)
{
    return (uint32_t)((int32_t)(value << (32 - width)) >> (32 - width));
}

static void take_plain(struct bits *bits, unsigned width, uint32_t *values, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        values[i] = width ? sign_extend(bits_take_long(bits, width), width) : 0;
}

// Counts zeros up to a one.
static inline uint32_t take_unary(struct bits *bits)
{
    uint32_t zeros = 0;
    for (; !bits->window && !bits_overran(bits); bits_fill(bits)) {
        zeros += bits->count;
        bits->count = 0;
    }
    if (!bits->window)
        return zeros;
    for (; !(bits->window >> 31); bits->window <<= 1, bits->count--)
        zeros++;
    bits->window <<= 1;
    bits->count--;
    return zeros;
}

static void take_rice(struct bits *shared, unsigned parameter, uint32_t *values, uint32_t count)
{
    struct bits bits = *shared; // a copy can live in registers
    for (uint32_t *end = values + count; values < end; values++) {
        uint32_t folded = take_unary(&bits) << parameter;
        folded |= bits_take_long(&bits, parameter);
        *values = folded >> 1 ^ -(folded & 1);
    }
    *shared = bits;
}

static bool take_residual(struct bits *bits, uint32_t *samples, uint32_t count, unsigned order)
{
    unsigned parameter_bits = 4 + bits_take(bits, 2);
    unsigned partition_order = bits_take(bits, 4);
    uint32_t length = count >> partition_order;
    if (parameter_bits > 5 || length << partition_order != count || length < order)
        return false;
    for (uint32_t start = order, end = length; end <= count; start = end, end += length) {
        unsigned parameter = bits_take(bits, parameter_bits);
        if (parameter == (1U << parameter_bits) - 1)
            take_plain(bits, bits_take(bits, 5), samples + start, end - start);
        else
            take_rice(bits, parameter, samples + start, end - start);
    }
    return true;
}

static bool take_linear_predictor(struct bits *bits, struct predictor *predictor)
{
    unsigned precision = bits_take(bits, 4) + 1;
    predictor->shift = bits_take(bits, 5);
    for (unsigned i = predictor->order; i--;)
        take_plain(bits, precision, &predictor->weights[i], 1);
    return precision < 16 && predictor->shift < 16;
}

static void set_fixed_predictor(struct predictor *predictor)
{
    static const int8_t weights[MAX_FIXED_ORDER + 1][MAX_FIXED_ORDER] = {
        {0}, {1}, {-1, 2}, {1, -3, 3}, {-1, 4, -6, 4}};
    predictor->shift = 0;
    for (unsigned i = 0; i < predictor->order; i++)
        predictor->weights[i] = (uint32_t)(int32_t)weights[predictor->order][i];
}

static void predict(const struct predictor *predictor, unsigned width, uint32_t *samples,
                    uint32_t count)
{
    unsigned order = predictor->order;
    unsigned shift = predictor->shift;
    for (uint32_t *history = samples; history + order < samples + count; history++) {
        uint32_t sum = 0;
#pragma GCC unroll 4
        for (unsigned i = 0; i < order; i++)
            sum += predictor->weights[i] * history[i];
        history[order] = sign_extend(history[order] + (sum >> shift), width);
    }
}

static bool take_predicted(struct bits *bits, unsigned type, unsigned width, uint32_t *samples,
                           uint32_t count)
{
    struct predictor predictor;
    bool is_linear = type >= FIRST_LINEAR;
    predictor.order = is_linear ? type - FIRST_LINEAR + 1 : type - FIRST_FIXED;
    if (predictor.order > count || (!is_linear && predictor.order > MAX_FIXED_ORDER))
        return false;
    take_plain(bits, width, samples, predictor.order);
    if (!is_linear)
        set_fixed_predictor(&predictor);
    if ((is_linear && !take_linear_predictor(bits, &predictor)) ||
        !take_residual(bits, samples, count, predictor.order))
        return false;
    if (predictor.order)
        predict(&predictor, width, samples, count);
    return true;
}

static bool take_subframe(struct bits *bits, unsigned width, uint32_t *samples, uint32_t count)
{
    unsigned type = bits_take(bits, 7);
    uint32_t wasted = bits_take(bits, 1) ? take_unary(bits) + 1 : 0;
    if (type >= FIRST_LINEAR + MAX_ORDER || wasted >= width)
        return false;
    width -= wasted;
    if (type == CONSTANT) {
        take_plain(bits, width, samples, 1);
        for (uint32_t i = 1; i < count; i++)
            samples[i] = samples[0];
    } else if (type == VERBATIM) {
        take_plain(bits, width, samples, count);
    } else if (!take_predicted(bits, type, width, samples, count)) {
        return false;
    }
    for (uint32_t i = 0; wasted && i < count; i++)
        samples[i] <<= wasted;
    return true;
}

static uint32_t join_channels(unsigned coding, uint32_t first, uint32_t second)
{
    if (coding == SIDE_RIGHT)
        first += second;
    if (coding == MID_SIDE)
        first += (second + 1) >> 1;
    if (coding == MID_SIDE || coding == LEFT_SIDE)
        second = first - second;
    return (first & 0xFFFF) | second << 16;
}

size_t flac_decode_frame(const uint8_t *bytes, size_t size, const struct flac_header *header,
                         uint32_t *pairs, uint32_t *work)
{
    struct bits bits = {.bytes = bytes, .size = size, .next = header->bytes};
    unsigned coding = header->channel_coding;
    uint32_t count = header->samples;
    bool second_is_side = coding == LEFT_SIDE || coding == MID_SIDE;
    if (!take_subframe(&bits, SAMPLE_BITS + (coding == SIDE_RIGHT), pairs, count) ||
        !take_subframe(&bits, SAMPLE_BITS + second_is_side, work, count))
        return 0;
    for (uint32_t i = 0; i < count; i++)
        pairs[i] = join_channels(coding, pairs[i], work[i]);
    size_t length = bits_bytes_used(&bits) + CRC_BYTES;
    return length <= size ? length : 0;
}
