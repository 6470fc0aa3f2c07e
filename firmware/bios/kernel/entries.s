; The jump table. shims.inc explains the three kinds of entry.
; This file is assembled once for each code bank, with THIS_BANK set.

.include "firmware/bios/kernel/shims.inc"

; kind  function            bank, or scratch bytes and options
plain   restart                                             ; $00 CD_BOOT
full    cd_reset,           BANK_CD
full    cd_base,            BANK_CD
full    cd_read,            BANK_CORE
full    cd_seek,            BANK_CD
full    cd_exec,            BANK_CD
full    cd_play,            BANK_CD
full    cd_search,          BANK_CD
full    cd_pause,           BANK_CD                         ; $08
full    cd_stat,            BANK_CD
full    cd_subq,            BANK_CD
full    cd_dinfo,           BANK_CD
full    cd_contnts,         BANK_CD
quick   cd_subrd,           0, GIVES_A | GIVES_CARRY
full    cd_pcmrd,           BANK_CD
quick   cd_fade,            1, TAKES_A

full    ad_reset,           BANK_CD                         ; $10
full    ad_trans,           BANK_CD
full    ad_read,            BANK_SYSTEM
full    ad_write,           BANK_SYSTEM
full    ad_play,            BANK_CD
full    ad_cplay,           BANK_CD
full    ad_stop,            BANK_CD
quick   ad_stat,            2, GIVES_A | GIVES_X

full    bm_format,          BANK_CD                         ; $18
full    bm_free,            BANK_CD
full    bm_read,            BANK_CD
full    bm_write,           BANK_CD
full    bm_delete,          BANK_CD
full    bm_files,           BANK_CD

plain   ex_getver
full    ex_setvec,          BANK_SYSTEM
full    ex_getfnt,          BANK_SYSTEM                     ; $20
quick   ex_joysns,          2
plain   ex_joyrep
quick   ex_scrsiz,          1, TAKES_A | USES_VDC
quick   ex_dotmod,          1, TAKES_A | USES_VDC
full    ex_scrmod,          BANK_SYSTEM
quick   ex_imode,           1, TAKES_A | USES_VDC
quick   ex_vmode,           1, USES_VDC
quick   ex_hmode,           0, USES_VDC                     ; $28
quick   ex_vsync,           1, USES_VDC
quick   ex_rcron,           0, USES_VDC
quick   ex_rcroff,          0, USES_VDC
quick   ex_irqon,           0, USES_VDC
quick   ex_irqoff,          0, USES_VDC
quick   ex_bgon
quick   ex_bgoff
quick   ex_spron                                            ; $30
quick   ex_sproff
quick   ex_dspon
quick   ex_dspoff
quick   ex_dmamod,          1, TAKES_A | USES_VDC
quick   ex_sprdma,          0, USES_VDC
quick   ex_satclr,          2, USES_VDC
quick   ex_sprput,          2, USES_VDC
plain   ex_setrcr                                           ; $38
plain   ex_setred
plain   ex_setwrt
quick   ex_setdma,          0, USES_VDC
quick   ex_binbcd,          2, TAKES_A | GIVES_A | GIVES_CARRY
quick   ex_bcdbin,          2, TAKES_A | GIVES_A | GIVES_CARRY
quick   ex_rnd,             2, GIVES_A

quick   ma_mul8u,           2
quick   ma_mul8s,           2                               ; $40
quick   ma_mul16u,          4
quick   ma_div16s,          3
quick   ma_div16u,          3
quick   ma_sqrt,            3
quick   ma_sin,             1, TAKES_A | GIVES_A | GIVES_CARRY
quick   ma_cos,             1, TAKES_A | GIVES_A | GIVES_CARRY
quick   ma_atni,            1, TAKES_A | GIVES_A

full    psg_bios,           BANK_PSG                        ; $48
full    grp_bios,           BANK_SYSTEM
full    ex_memopen,         BANK_SYSTEM
full    psg_drive,          BANK_PSG
plain   ex_colorcmd

; Version 2 added these; the names are ours.
full    ad_trans_start,     BANK_CD                         ; $4D
full    ad_trans_poll,      BANK_CD
quick   ma_mul16s,          4
quick   ma_div8u,           1                               ; $50

; For the BIOS's own screens and interrupt handlers.
full    launch_program,     BANK_CD                         ; $51
full    format_if_blank,    BANK_CD
full    cd_interrupt,       BANK_CD

; Ours; see docs/iocs.md.
plain   iocs                                                ; $54
