// The disk functions by number. The unit is known to exist.
#include <string.h>

#include "firmware/helper/background.h"
#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/hbios/calls.h"
#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/hbios/sys.h"
#include "firmware/helper/storage/block_cache.h"

enum { DIOSTATUS = CLASS_DIO, DIORESET, DIOSEEK, DIOREAD, DIOWRITE, DIOVERIFY };
enum { DIODEVICE = CLASS_DIO + 7, DIOMEDIA, DIOCAPACITY = CLASS_DIO + 10, DIOGEOMETRY };

// The geometry that every unit pretends to have.
enum { HEADS = 16, SECTORS = 16, BY_LBA = 0x80 };

static int seek(const struct hbios_registers *r)
{
    if (r->d & BY_LBA)
        return dio_seek(r->c, get_dehl(r) & INT32_MAX);
    if (r->d >= HEADS || r->e >= SECTORS)
        return HB_OUT_OF_RANGE;
    return dio_seek(r->c, ((r->hl & 0xFFFF) * HEADS + r->d) * SECTORS + r->e);
}

static int transfer_block(const struct hbios_registers *r, uint32_t address)
{
    uint8_t on_disk[DIO_BLOCK_BYTES], in_memory[DIO_BLOCK_BYTES];
    int status;
    if (r->b == DIOREAD) {
        status = dio_read(r->c, on_disk, 1);
        return status ? status : bank_write(r->d, address, on_disk, DIO_BLOCK_BYTES);
    }
    status =
        bank_read(r->b == DIOWRITE ? r->d : sys_active_bank, address, in_memory, DIO_BLOCK_BYTES);
    block_cache_forget_all(); // a write passes the file system by
    if (status || r->b == DIOWRITE)
        return status ? status : dio_write(r->c, in_memory, 1);
    status = dio_read(r->c, on_disk, 1);
    return !status && memcmp(on_disk, in_memory, DIO_BLOCK_BYTES) != 0 ? HB_IO_ERROR : status;
}

static int transfer(struct hbios_registers *r)
{
    const uint8_t wanted = r->e;
    for (r->e = 0; r->e < wanted; r->e++) {
        background_work();
        int status = transfer_block(r, r->hl + r->e * DIO_BLOCK_BYTES);
        if (status)
            return status;
    }
    return HB_OK;
}

static int report_media(struct hbios_registers *r)
{
    int media = dio_media(r->c, r->e & 1);
    r->e = media < 0 ? DIO_MEDIA_NONE : media;
    return media < 0 ? media : HB_OK;
}

static int report_size(struct hbios_registers *r)
{
    uint32_t blocks = dio_capacity(r->c), cylinders = blocks / (HEADS * SECTORS);
    if (!blocks)
        return HB_NO_MEDIA;
    if (r->b == DIOCAPACITY) {
        set_dehl(r, blocks);
    } else {
        r->de = (BY_LBA | HEADS) << 8 | SECTORS;
        r->hl = cylinders < UINT16_MAX ? cylinders : UINT16_MAX;
    }
    r->bc = DIO_BLOCK_BYTES;
    return HB_OK;
}

int dio_call(struct hbios_registers *r)
{
    const struct hbios_device *device = dio_device(r->c);
    switch (r->b) {
    case DIOSTATUS:
        return dio_status(r->c);
    case DIORESET:
        return dio_reset(r->c);
    case DIOSEEK:
        return seek(r);
    case DIOREAD:
    case DIOWRITE:
    case DIOVERIFY:
        return transfer(r);
    case DIODEVICE:
        r->c = device->attributes;
        return describe_device(r, device);
    case DIOMEDIA:
        return report_media(r);
    case DIOCAPACITY:
    case DIOGEOMETRY:
        return report_size(r);
    default: // formatting and defining a medium are for floppy disks
        return HB_NOT_IMPLEMENTED;
    }
}
