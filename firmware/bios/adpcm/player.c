// Playing samples and streams, and the default CD interrupt, which keeps both going.
//
// A stream uses the buffer as two halves. When the player is down to one, the other is refilled
// by DMA; the chip counts each byte written as one more to play.
#include "firmware/bios/adpcm/adpcm.h"

enum { PLAY_SAME_AGAIN = 0x01 };
enum { BUFFER_RECORDS = 32, HALF_RECORDS = 16 };
#define WHOLE_BUFFER 0xFFFF

extern uint8_t subcode;

void stream_cancel(void)
{
    INTERRUPTS_OFF();
    if (stream.has_more || background_read) {
        IO_CLEAR(CD_IRQ_ENABLE, CD_FLAG_ADPCM_HALF | CD_FLAG_STATUS);
        IO(ADPCM_DMA) = 0;
    }
    stream.has_more = 0;
    background_read = 0;
    INTERRUPTS_RESTORE();
}

uint8_t ad_stop(void)
{
    IO_CLEAR(CD_IRQ_ENABLE, CD_FLAG_ADPCM_END);
    if (sample.mode & SAMPLE_STREAMS)
        stream_cancel();
    sample.mode = 0;
    IO_CLEAR(ADPCM_CONTROL, ADPCM_PLAY | ADPCM_STOP_AT_END);
    return NO_RESULT;
}

uint8_t ad_reset(void)
{
    stream_cancel();
    ad_stop();
    IO_CLEAR(CD_IRQ_ENABLE, CD_FLAG_ADPCM_HALF);
    IO(ADPCM_DMA) = 0;
    IO(ADPCM_CONTROL) = ADPCM_RESET;
    IO(ADPCM_CONTROL) = 0;
    IO(ADPCM_RATE) = 0;
    return NO_RESULT;
}

uint8_t ad_play(void)
{
    if (adpcm_is_playing())
        return ERROR_BUSY;
    ad_stop();
    if (!(call.dl & PLAY_SAME_AGAIN)) {
        sample.address = call.bx;
        sample.bytes = call.ax ? call.ax : WHOLE_BUFFER;
        sample.rate = call.dh;
    }
    sample.mode = call.dl & SAMPLE_REPEATS;
    adpcm_start();
    return 0;
}

// Moves the stream's next records, `most` at most, into `reading`.
static void take_from_stream(uint8_t most)
{
    if (!stream.left_high && stream.left_low < most)
        most = (uint8_t)stream.left_low;
    if (stream.left_low < most)
        --stream.left_high;
    stream.left_low -= most;
    stream.has_more = stream.left_high || stream.left_low;

    reading.record.high = stream.record.high;
    reading.record.middle = stream.record.middle;
    reading.record.low = stream.record.low;
    reading.records = most;
    advance_block(&stream.record, most);
}

uint8_t ad_cplay(void)
{
    if (adpcm_is_playing())
        return ERROR_BUSY;
    if (!call.ax && !call.bl)
        return 0;
    drive_claim();
    ad_reset();

    stream.record.high = call.cl;
    stream.record.middle = call.ch;
    stream.record.low = call.dl;
    stream.left_low = call.ax;
    stream.left_high = call.bl;
    reading_from_call(TO_ADPCM);
    take_from_stream(BUFFER_RECORDS);

    sample.address = 0;
    sample.bytes = WHOLE_BUFFER;
    if (reading.records < BUFFER_RECORDS)
        sample.bytes = reading.records * RECORD_BYTES;
    sample.rate = call.dh;
    adpcm_write_at(0);
    if (read_records()) {
        stream_cancel();
        return drive_error;
    }
    sample.mode = SAMPLE_STREAMS;
    adpcm_start();
    return drive_release(0);
}

// The drive takes milliseconds to accept a command, so other interrupts are let in.
static uint8_t start_background_read(void)
{
    prepare_read();
    background_read = 1;
    IO(ADPCM_DMA) = ADPCM_DMA_CONTINUOUS;
    INTERRUPTS_ON();
    background_result = drive_send();
    INTERRUPTS_RESTORE();
    if (background_result)
        stream_cancel();
    return background_result;
}

static uint8_t begin_transfer(void)
{
    if (STREAM_IS_PLAYING())
        return ERROR_BUSY;
    drive_claim();
    reading_from_call(TO_ADPCM);
    if (!call.dh)
        adpcm_write_at(call.bx);
    return 0;
}

uint8_t ad_trans(void)
{
    return begin_transfer() ? ERROR_BUSY : drive_release(read_records());
}

uint8_t ad_trans_start(void)
{
    if (begin_transfer())
        return ERROR_BUSY;
    base_in_use = 0;
    return drive_release(start_background_read());
}

// Ends the transfer itself if the program keeps the CD interrupt from doing so.
uint8_t ad_trans_poll(void)
{
    if (background_read && IO(CD_BUS) == PHASE_STATUS) {
        drive_claim();
        drive_release(0);
    }
    return background_read ? ERROR_BUSY : background_result;
}

uint8_t cd_interrupt(void)
{
    uint8_t causes = IO(CD_FLAGS) & IO(CD_IRQ_ENABLE);

    if (causes & CD_FLAG_SUBCODE)
        subcode = IO(CD_SUBCODE);
    // The rest are levels; each is enabled again when there is more to wait for.
    IO(CD_IRQ_ENABLE) &= ~causes | CD_FLAG_SUBCODE;

    if (causes & CD_FLAG_ADPCM_END) {
        if (sample.mode & SAMPLE_REPEATS)
            adpcm_start();
        else
            ad_stop();
    }
    if ((causes & CD_FLAG_STATUS) && background_read) {
        INTERRUPTS_ON();
        background_finish();
        INTERRUPTS_RESTORE();
        drive_release(0);
    } else if ((causes & CD_FLAG_ADPCM_HALF) && stream.has_more) {
        take_from_stream(HALF_RECORDS);
        drive_release(start_background_read());
    }
    return NO_RESULT;
}
