; A disc program's first instructions: what C needs, then main.
        .export __STARTUP__: absolute = 1
        .import _main, zerobss
        .import __WORK_START__, __WORK_SIZE__, __STACKSIZE__
        .importzp sp

STACK_TOP = __WORK_START__ + __WORK_SIZE__ + __STACKSIZE__

        .segment "STARTUP"
        lda #<STACK_TOP
        sta sp
        lda #>STACK_TOP
        sta sp+1
        jsr zerobss
        jsr _main
halt:   bra halt                ; the picture stays, and so does the soft reset
