#include "sim/run/wav_writer.h"

#include "sim/run/result_file.h"

enum { CHANNELS = 2, SAMPLE_BITS = 16, FRAME_BYTES = 4, HEADER_REST = 36, PCM = 1 };

// The largest size stands for "to the end of the file": in a pipe, and after 6.7 hours.
static void write_header(FILE *file, uint64_t bytes)
{
    uint32_t size = bytes < UINT32_MAX - HEADER_REST ? bytes : UINT32_MAX - HEADER_REST;
    const struct {
        char riff[4];
        uint32_t riff_size;
        char wave_fmt[8];
        uint32_t fmt_size;
        uint16_t format, channels;
        uint32_t rate, byte_rate;
        uint16_t frame_bytes, bits;
        char data[4];
        uint32_t data_size;
    } header = {"RIFF",      size + HEADER_REST,        "WAVEfmt ",  16,          PCM,    CHANNELS,
                SAMPLE_RATE, SAMPLE_RATE * FRAME_BYTES, FRAME_BYTES, SAMPLE_BITS, "data", size};
    fwrite(&header, sizeof header, 1, file);
}

void wav_writer_open(struct wav_writer *wav, const char *path)
{
    *wav = (struct wav_writer){result_file_open(path), path, 0};
    write_header(wav->file, UINT32_MAX);
}

void wav_writer_add(struct wav_writer *wav, const struct frame *frame, int first)
{
    size_t count = frame->sample_count - first;
    wav->bytes += fwrite(frame->samples[first], FRAME_BYTES, count, wav->file) * FRAME_BYTES;
}

void wav_writer_close(struct wav_writer *wav)
{
    if (!fseek(wav->file, 0, SEEK_SET))
        write_header(wav->file, wav->bytes);
    result_file_close(wav->file, wav->path);
}
