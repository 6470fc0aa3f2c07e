; Where the BIOS's variables are; work.h declares them. Programs read and write the ones that have
; a name from the manual beside them, so those cannot move.

.macro at address, name
    .if address < $100
        .exportzp name := address
    .else
        .export name := address
    .endif
.endmacro

; What a quick call may be lent
at $EC, scratch
at $EC, _scratch

at $E7, psg_switch                      ; main_sw
at $F3, _vdc_control                    ; crl_m
at $F4, _vdc_control_high               ; crh_m
at $F5, _hooks                          ; irq_m
at $F6, _vdc_status                     ; str_b
at $F7, _vdc_selected                   ; reg_box
at $F8, _args                           ; _ax, _bx, _cx, _dx

at $2200, _vectors                      ; usrvec
at $220C, _scroll_x                     ; bgx1, bgx2
at $2210, _scroll_y                     ; bgy1, bgy2
at $2214, _sprite_table                 ; sat_adr
at $2216, _sprite_number                ; sprptr
at $2217, _sprite                       ; spryl to sprah
at $221F, _palette_command              ; color_cmd
at $2220, _background_palettes          ; bgc_ptr, bgc_len
at $2223, _sprite_palettes              ; sprc_ptr, sprc_len
at $2227, _pads_that_reset              ; joyena
at $2228, _pad_held                     ; joy
at $222D, _pad_pressed                  ; joytrg
at $2232, _pad_before                   ; joyold
at $2241, _frame_count                  ; irq_cnt
at $2242, _vdc_memory_width
at $2243, _vdc_dma_control
at $2244, _screen_mode
at $2248, _drive_owes
at $2249, _random                       ; rndl, rndh
at $224B, _random_mix                   ; rndm
at $224C, _drive_command
at $2256, _drive_reply
at $2260, _reading
at $2269, _reading_bank
at $226A, _first_track                  ; tnomin
at $226B, _last_track                   ; tnomax
at $226C, _lead_out                     ; outmin, outsec, outfrm
at $2272, _vram_in_use                  ; vdtin_flg
at $2273, _base_in_use
at $2274, _record_bases                 ; recbase0, recbase1
at $227B, _drive_status                 ; scsists
at $227C, _drive_error                  ; suberrc
at $227E, _subcode                      ; subcode
at $2284, _soft_reset
at $2286, _call
at $2292, block_transfer
at $229A, _psg_clock
at $229B, _audio_mode
at $229C, _background_result
at $229D, _stream
at $22A4, _background_read
at $22A5, _sample
at $22AB, _backup_cursor
at $22AD, _backup
; $22C0-$22C7 are free.
at $22C8, _iocs_work
at $22CA, _timer_handler
at $22CC, _line_handler
at $22CE, _next_line
