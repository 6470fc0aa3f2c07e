// Reads that the CD unit's DMA carries to ADPCM RAM while the program runs.
#include "firmware/bios/adpcm/adpcm.h"
#include "firmware/bios/cd/drive.h"

void background_finish(void)
{
    while (drive_wait() == PHASE_DATA) {
    }
    IO(ADPCM_DMA) = 0;
    background_result = drive_finish();
    if (background_result)
        stream.has_more = 0;
    background_read = 0;
}

void drive_claim(void)
{
    if (stream.has_more || background_read)
        IO_CLEAR(CD_IRQ_ENABLE, CD_FLAG_ADPCM_HALF | CD_FLAG_STATUS);
    if (background_read)
        background_finish();
}

uint8_t drive_release(uint8_t result)
{
    if (background_read)
        IO_SET(CD_IRQ_ENABLE, CD_FLAG_STATUS);
    else if (stream.has_more)
        IO_SET(CD_IRQ_ENABLE, CD_FLAG_ADPCM_HALF);
    return result;
}
