/* HELPER_RAM_BASE and BOARD_ROM_BYTES. There is nowhere for a variable. */
MEMORY { rom : ORIGIN = 0x01000000, LENGTH = 0x1000 }

SECTIONS {
    .text : { KEEP(*(.start)) *(.text .text.* .rodata .rodata.* .srodata .srodata.*) } > rom
    /DISCARD/ : { *(.data .data.* .sdata .sdata.* .bss .bss.* .sbss .sbss.*) }
}
