#include "firmware/disc/codecs/inflate.h"

// Only stb_image's zlib decoder is wanted.
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_FAILURE_STRINGS
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_NO_STDIO
#define STBI_NO_THREAD_LOCALS
#define STBI_ASSERT(condition) ((void)0)
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb_image.h>

bool inflate_exactly(const uint8_t *input, size_t input_size, uint8_t *output, size_t size)
{
    return stbi_zlib_decode_noheader_buffer((char *)output, (int)size, (const char *)input,
                                            (int)input_size + INFLATE_SLACK_BYTES) == (int)size;
}
