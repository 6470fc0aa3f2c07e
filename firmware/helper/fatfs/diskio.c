// FatFs's drives are the HBIOS disk units.
#include <ff.h>

#include <diskio.h>

#include "firmware/helper/hbios/hbios.h"

DSTATUS disk_status(BYTE pdrv)
{
    return dio_status(pdrv) == HB_NO_MEDIA ? STA_NOINIT | STA_NODISK : 0;
}

DSTATUS disk_initialize(BYTE pdrv)
{
    return dio_reset(pdrv) == HB_OK ? 0 : STA_NOINIT | STA_NODISK;
}

DRESULT disk_read(BYTE pdrv, BYTE *buff, LBA_t sector, UINT count)
{
    if (sector > UINT32_MAX || dio_seek(pdrv, sector) || dio_read(pdrv, buff, count))
        return RES_ERROR;
    return RES_OK;
}

DRESULT disk_write(BYTE pdrv, const BYTE *buff, LBA_t sector, UINT count)
{
    if (sector > UINT32_MAX || dio_seek(pdrv, sector) || dio_write(pdrv, buff, count))
        return RES_ERROR;
    return RES_OK;
}

// A write has reached the card when it returns, so there is nothing to flush.
DRESULT disk_ioctl(BYTE pdrv, BYTE cmd, void *buff)
{
    (void)pdrv;
    (void)buff;
    return cmd == CTRL_SYNC ? RES_OK : RES_PARERR;
}
