; The IOCS calls in order: number, function, the part of the ROM that holds it, and what it needs.
; Whoever includes this defines `service`. A number that is not here returns -1.

; The five banks, and the folders of their C.
TEXT = 0
DRAWING = 1
SCREEN = 2
DEVICES = 3
DATA = 4

; As in state.h.
NOTHING = 0
WORK = 1
VRAM = 2
MODE = 3
GRAPHICS = 4

service $01, none,       DATA,    NOTHING       ; no key is down
service $02, none,       DATA,    NOTHING
service $04, none,       DATA,    NOTHING
service $0E, tgusemd,    SCREEN,  WORK
service $0F, defchr,     TEXT,    WORK
service $10, crtmod,     SCREEN,  VRAM
service $12, hsvtorgb,   DATA,    WORK
service $13, tpalet,     SCREEN,  WORK
service $14, tpalet2,    SCREEN,  WORK
service $15, tcolor,     SCREEN,  WORK
service $16, fntadr,     TEXT,    WORK
service $17, vramget,    SCREEN,  MODE
service $18, vramput,    SCREEN,  MODE
service $19, fntget,     TEXT,    WORK
service $1A, textget,    DRAWING, MODE
service $1B, textput,    DRAWING, MODE
service $1C, clipput,    DRAWING, MODE
service $1D, scroll,     SCREEN,  MODE

service $1E, b_curon,    TEXT,    MODE
service $1F, b_curoff,   TEXT,    MODE
service $20, b_putc,     TEXT,    MODE
service $21, b_print,    TEXT,    MODE
service $22, b_color,    TEXT,    MODE
service $23, b_locate,   TEXT,    MODE
service $24, b_down_s,   TEXT,    MODE
service $25, b_up_s,     TEXT,    MODE
service $26, b_up,       TEXT,    MODE
service $27, b_down,     TEXT,    MODE
service $28, b_right,    TEXT,    MODE
service $29, b_left,     TEXT,    MODE
service $2A, b_clr_st,   TEXT,    MODE
service $2B, b_era_st,   TEXT,    MODE
service $2C, b_ins,      TEXT,    MODE
service $2D, b_del,      TEXT,    MODE
service $2E, b_consol,   TEXT,    MODE
service $2F, b_putmes,   TEXT,    MODE

service $31, none,       DATA,    NOTHING       ; nothing has been received
service $33, none,       DATA,    NOTHING
service $34, none,       DATA,    NOTHING       ; nothing can be sent
service $36, ms_vcs,     DEVICES, WORK
service $37, b_escvcs,   TEXT,    WORK
service $38, setfntadr,  TEXT,    WORK
service $39, b_beepst,   DEVICES, WORK
service $3B, joyget,     DEVICES, WORK
service $3C, none,       DATA,    NOTHING       ; nothing can be printed
service $3D, none,       DATA,    NOTHING

service $50, datebcd,    DATA,    WORK
service $52, timebcd,    DATA,    WORK
service $55, datebin,    DATA,    WORK
service $57, timebin,    DATA,    WORK
service $58, datecnv,    DATA,    WORK
service $59, timecnv,    DATA,    WORK
service $5A, dateasc,    DATA,    WORK
service $5B, timeasc,    DATA,    WORK
service $5C, dayasc,     DATA,    WORK
service $5D, none,       DATA,    NOTHING       ; the alarm is off

service $60, adpcmout,   DEVICES, WORK
service $62, adpcmaot,   DEVICES, WORK
service $64, adpcmlot,   DEVICES, WORK
service $66, adpcmsns,   DEVICES, WORK
service $67, adpcmmod,   DEVICES, WORK
service $6B, timerdst,   DEVICES, WORK
service $6C, vdispst,    DEVICES, WORK
service $6D, crtcras,    DEVICES, WORK
service $6E, hsyncst,    DEVICES, WORK

service $70, ms_init,    DEVICES, MODE
service $71, ms_curon,   DEVICES, MODE
service $72, ms_curof,   DEVICES, MODE
service $73, ms_stat,    DEVICES, WORK
service $74, ms_getdt,   DEVICES, WORK
service $75, ms_curgt,   DEVICES, WORK
service $76, ms_curst,   DEVICES, WORK
service $77, ms_limit,   DEVICES, WORK
service $78, ms_offtm,   DEVICES, WORK
service $79, ms_ontm,    DEVICES, WORK
service $7A, ms_patst,   DEVICES, MODE
service $7B, ms_sel,     DEVICES, WORK
service $7C, ms_sel2,    DEVICES, WORK
service $7D, none,       DATA,    NOTHING       ; no soft keyboard is shown
service $7F, ontime,     DEVICES, WORK

service $80, b_intvcs,   DEVICES, WORK
service $82, b_bpeek,    DATA,    WORK
service $83, b_wpeek,    DATA,    WORK
service $84, b_lpeek,    DATA,    WORK
service $85, b_memstr,   DATA,    WORK
service $86, b_bpoke,    DATA,    WORK
service $87, b_wpoke,    DATA,    WORK
service $88, b_lpoke,    DATA,    WORK
service $89, b_memset,   DATA,    WORK
service $8A, dmamove,    DATA,    WORK
service $8B, dmamov_a,   DATA,    WORK
service $8C, dmamov_l,   DATA,    WORK
service $8D, none,       DATA,    NOTHING       ; a move is over when its call returns
service $8E, bootinf,    DEVICES, WORK
service $8F, romver,     DEVICES, WORK

service $90, g_clr_on,   SCREEN,  MODE
service $91, g_mode,     SCREEN,  MODE
service $94, gpalet,     SCREEN,  GRAPHICS
service $95, gcolor,     DRAWING, WORK
service $96, apage,      SCREEN,  GRAPHICS
service $97, gv_get,     DRAWING, GRAPHICS
service $98, gv_put_masked, DRAWING, GRAPHICS
service $99, gv_put,     DRAWING, GRAPHICS
service $9A, gbitput,    DRAWING, GRAPHICS
service $9B, gbitput2,   DRAWING, GRAPHICS
service $9C, gbitput3,   DRAWING, GRAPHICS

service $A0, sftjis,     DATA,    WORK
service $A1, jissft,     DATA,    WORK
service $A2, akconv,     DATA,    WORK
service $A3, rmacnv,     DATA,    WORK
service $A4, dakjob,     DATA,    WORK
service $A5, hanjob,     DATA,    WORK
service $AC, sys_stat,   DEVICES, WORK
service $AD, b_conmod,   TEXT,    MODE
service $AE, os_curon,   TEXT,    MODE
service $AF, os_curof,   TEXT,    MODE

service $B0, drawmode,   DRAWING, WORK
service $B1, apage,      SCREEN,  GRAPHICS
service $B2, vpage,      SCREEN,  GRAPHICS
service $B3, home,       SCREEN,  GRAPHICS
service $B4, window,     DRAWING, GRAPHICS
service $B5, wipe,       DRAWING, GRAPHICS
service $B6, pset,       DRAWING, GRAPHICS
service $B7, point,      DRAWING, GRAPHICS
service $B8, line,       DRAWING, GRAPHICS
service $B9, box,        DRAWING, GRAPHICS
service $BA, fill,       DRAWING, GRAPHICS
service $BB, circle,     DRAWING, GRAPHICS
service $BC, paint,      SCREEN,  GRAPHICS
service $BD, symbol,     DRAWING, GRAPHICS
service $BE, getgrm,     DRAWING, GRAPHICS
service $BF, putgrm,     DRAWING, GRAPHICS

service $C0, sp_init,    SCREEN,  MODE
service $C1, sp_on,      SCREEN,  MODE
service $C2, sp_off,     SCREEN,  MODE
service $C3, sp_cgclr,   SCREEN,  MODE
service $C4, sp_defcg,   SCREEN,  MODE
service $C5, sp_gtpcg,   SCREEN,  MODE
service $C6, sp_regst,   SCREEN,  MODE
service $C7, sp_reggt,   SCREEN,  MODE
service $C8, bgscrlst,   SCREEN,  MODE
service $C9, bgscrlgt,   SCREEN,  MODE
service $CA, bgctrlst,   SCREEN,  MODE
service $CB, bgctrlgt,   SCREEN,  MODE
service $CC, bgtextcl,   SCREEN,  MODE
service $CD, bgtextst,   SCREEN,  MODE
service $CE, bgtextgt,   SCREEN,  MODE
service $CF, spalet,     SCREEN,  MODE

service $D3, txxline,    DRAWING, MODE
service $D4, txyline,    DRAWING, MODE
service $D5, txline,     DRAWING, MODE
service $D6, txbox,      DRAWING, MODE
service $D7, txfill,     DRAWING, MODE
service $D8, txrev,      DRAWING, MODE
service $DF, txrascpy,   SCREEN,  MODE

service $FC, open,       DEVICES, NOTHING       ; ours
service $FD, abortrst,   DEVICES, WORK
service $FE, restart,    DEVICES, NOTHING
service $FF, restart,    DEVICES, NOTHING
