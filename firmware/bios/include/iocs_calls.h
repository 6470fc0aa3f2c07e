// A function-like macro for each IOCS call that the console has the hardware for. iocs.h brings
// this in. The buffers' types are named in the comments.
#ifndef RONDO_PUBLIC_IOCS_CALLS_H
#define RONDO_PUBLIC_IOCS_CALLS_H

#define IOCS_PAIR(high, low) ((int32_t)((uint32_t)(high) << 16 | (uint16_t)(low)))
#define IOCS_NO_WAIT 0x80000000UL // with a number, for the calls that wait for the vertical blank

#define IOCS_AT(n, a1) iocs_call_with(n, a1, 0, 0)
#define IOCS_D1(n, d1) iocs_call_with(n, 0, d1, 0)
#define IOCS_D2(n, d1, d2) iocs_call_with(n, 0, d1, d2)
#define IOCS_D4(n, a1, d1, d2, d3, d4) iocs_call_with_all(n, a1, 0, d1, d2, d3, d4, 0)
#define IOCS_A2(n, a1, a2, d1, d2, d3) iocs_call_with_all(n, a1, a2, d1, d2, d3, 0, 0)

// ---- System
#define iocs_open(work, bytes) iocs_call_with(0xFC, work, bytes, 0)
#define iocs_close() IOCS_AT(0xFC, 0)
#define iocs_ontime() iocs_call(0x7F)
#define iocs_b_intvcs(vector, handler) iocs_call_with(0x80, handler, vector, 0)
#define iocs_bootinf() iocs_call(0x8E)
#define iocs_romver() iocs_call(0x8F)
#define iocs_sys_stat(mode) IOCS_D1(0xAC, mode)
#define iocs_abortrst() iocs_call(0xFD)
#define iocs_iplerr() iocs_call(0xFE)
#define iocs_abortjob() iocs_call(0xFF)

// ---- Screen and colours
#define iocs_tgusemd(screen, use) IOCS_D2(0x0E, screen, use)
#define iocs_crtmod(mode) IOCS_D1(0x10, mode)
#define iocs_hsvtorgb(h, s, v) IOCS_D1(0x12, IOCS_PAIR(h, (s) << 8 | (v)))
#define iocs_tpalet(entry, color) IOCS_D2(0x13, entry, color)
#define iocs_tpalet2(entry, color) IOCS_D2(0x14, entry, color)
#define iocs_scroll(action, x, y) IOCS_D4(0x1D, 0, action, x, y, 0)

// ---- Fonts and codes
#define iocs_defchr(size, code, dots) iocs_call_with(0x0F, dots, IOCS_PAIR(size, code), 0)
#define iocs_fntadr(code, size) IOCS_D2(0x16, code, size)
#define iocs_fntget(size, code, pattern) iocs_call_with(0x19, pattern, IOCS_PAIR(size, code), 0)
#define iocs_setfntadr(address, group) IOCS_D2(0x38, address, group)
#define iocs_sftjis(code) IOCS_D1(0xA0, code)
#define iocs_jissft(code) IOCS_D1(0xA1, code)
#define iocs_akconv(katakana, code) IOCS_D1(0xA2, IOCS_PAIR(katakana, code))
#define iocs_rmacnv(letter, work, kana) IOCS_A2(0xA3, work, kana, letter, 0, 0)
#define iocs_dakjob(end) IOCS_AT(0xA4, end)
#define iocs_hanjob(end) IOCS_AT(0xA5, end)

// ---- Text console
#define iocs_b_curon() iocs_call(0x1E)
#define iocs_b_curoff() iocs_call(0x1F)
#define iocs_b_putc(code) IOCS_D1(0x20, code)
#define iocs_b_print(text) IOCS_AT(0x21, text)
#define iocs_b_color(attribute) IOCS_D1(0x22, attribute)
#define iocs_b_locate(column, row) IOCS_D2(0x23, column, row)
#define iocs_b_down_s() iocs_call(0x24)
#define iocs_b_up_s() iocs_call(0x25)
#define iocs_b_up(rows) IOCS_D1(0x26, rows)
#define iocs_b_down(rows) IOCS_D1(0x27, rows)
#define iocs_b_right(columns) IOCS_D1(0x28, columns)
#define iocs_b_left(columns) IOCS_D1(0x29, columns)
#define iocs_b_clr_st(range) IOCS_D1(0x2A, range)
#define iocs_b_era_st(range) IOCS_D1(0x2B, range)
#define iocs_b_ins(rows) IOCS_D1(0x2C, rows)
#define iocs_b_del(rows) IOCS_D1(0x2D, rows)
#define iocs_b_consol(x, y, last_column, last_row)                                                 \
    IOCS_D2(0x2E, IOCS_PAIR(x, y), IOCS_PAIR(last_column, last_row))
#define iocs_b_putmes(attribute, column, row, last, text)                                          \
    IOCS_D4(0x2F, text, attribute, column, row, last)
#define iocs_b_escvcs(address) IOCS_D1(0x37, address)
#define iocs_b_beepst(address, bytes) IOCS_D2(0x39, address, bytes)
#define iocs_b_conmod(mode, value) IOCS_D2(0xAD, mode, value)
#define iocs_os_curon() iocs_call(0xAE)
#define iocs_os_curof() iocs_call(0xAF)

// ---- The bitmap's planes
#define iocs_tcolor(planes) IOCS_D1(0x15, planes)
#define iocs_vramget(buffer, place, last_byte, last_row, skip)                                     \
    IOCS_A2(0x17, buffer, place, last_byte, last_row, skip)
#define iocs_vramput(buffer, place, last_byte, last_row, skip)                                     \
    IOCS_A2(0x18, buffer, place, last_byte, last_row, skip)
#define iocs_textget(x, y, pattern) iocs_call_with(0x1A, pattern, x, y)
#define iocs_textput(x, y, pattern) iocs_call_with(0x1B, pattern, x, y)
#define iocs_clipput(x, y, pattern, area) IOCS_A2(0x1C, pattern, area, x, y, 0)
#define iocs_txxline(rule) IOCS_AT(0xD3, rule)
#define iocs_txyline(rule) IOCS_AT(0xD4, rule)
#define iocs_txline(extent) IOCS_AT(0xD5, extent)
#define iocs_txbox(extent) IOCS_AT(0xD6, extent)
#define iocs_txfill(extent) IOCS_AT(0xD7, extent)
#define iocs_txrev(extent) IOCS_AT(0xD8, extent)
#define iocs_txrascpy(from, to, count, mode) IOCS_D4(0xDF, 0, (from) << 8 | (to), count, mode, 0)

// ---- Graphics
#define iocs_g_clr_on() iocs_call(0x90)
#define iocs_g_mode(mode) IOCS_D1(0x91, mode)
#define iocs_gpalet(entry, color) IOCS_D2(0x94, entry, color)
#define iocs_gcolor(color) IOCS_D1(0x95, color)
#define iocs_apage2(page) IOCS_D1(0x96, page)
#define iocs_gv_get(x, y, image) iocs_call_with(0x97, image, x, y)
#define iocs_gv_put_masked(x, y, color, image) IOCS_D4(0x98, image, x, y, color, 0)
#define iocs_gv_put(x, y, image) iocs_call_with(0x99, image, x, y)
#define iocs_gbitput(x, y, pattern) iocs_call_with(0x9A, pattern, x, y)
#define iocs_gbitput2(x, y, color, pattern) IOCS_D4(0x9B, pattern, x, y, color, 0)
#define iocs_gbitput3(x, y, wide, high, pattern) IOCS_D4(0x9C, pattern, x, y, wide, high)
#define iocs_drawmode(mode) IOCS_D1(0xB0, mode)
#define iocs_apage(page) IOCS_D1(0xB1, page)
#define iocs_vpage(pages) IOCS_D1(0xB2, pages)
#define iocs_home(pages, x, y) IOCS_D4(0xB3, 0, pages, x, y, 0)
#define iocs_window(left, top, right, bottom) IOCS_D4(0xB4, 0, left, top, right, bottom)
#define iocs_wipe() iocs_call(0xB5)
#define iocs_pset(dot) IOCS_AT(0xB6, dot)
#define iocs_point(dot) IOCS_AT(0xB7, dot)
#define iocs_line(shape) IOCS_AT(0xB8, shape)
#define iocs_box(shape) IOCS_AT(0xB9, shape)
#define iocs_fill(shape) IOCS_AT(0xBA, shape)
#define iocs_circle(circle) IOCS_AT(0xBB, circle)
#define iocs_paint(paint) IOCS_AT(0xBC, paint)
#define iocs_symbol(symbol) IOCS_AT(0xBD, symbol)
#define iocs_getgrm(transfer) IOCS_AT(0xBE, transfer)
#define iocs_putgrm(transfer) IOCS_AT(0xBF, transfer)

// ---- Sprites and background
#define iocs_sp_init() iocs_call(0xC0)
#define iocs_sp_on() iocs_call(0xC1)
#define iocs_sp_off() iocs_call(0xC2)
#define iocs_sp_cgclr(code) IOCS_D1(0xC3, code)
#define iocs_sp_defcg(code, size, dots) iocs_call_with(0xC4, dots, code, size)
#define iocs_sp_gtpcg(code, size, dots) iocs_call_with(0xC5, dots, code, size)
#define iocs_sp_regst(number, x, y, code, priority)                                                \
    iocs_call_with_all(0xC6, 0, 0, number, x, y, code, priority)
#define iocs_sp_reggt(number) IOCS_D1(0xC7, number)
#define iocs_bgscrlst(layer, x, y) IOCS_D4(0xC8, 0, layer, x, y, 0)
#define iocs_bgscrlgt(layer) IOCS_D1(0xC9, layer)
#define iocs_bgctrlst(layer, page, shown) IOCS_D4(0xCA, 0, layer, page, shown, 0)
#define iocs_bgctrlgt(layer) IOCS_D1(0xCB, layer)
#define iocs_bgtextcl(page, code) IOCS_D2(0xCC, page, code)
#define iocs_bgtextst(page, x, y, code) IOCS_D4(0xCD, 0, page, x, y, code)
#define iocs_bgtextgt(page, x, y) IOCS_D4(0xCE, 0, page, x, y, 0)
#define iocs_spalet(entry, block, color) IOCS_D4(0xCF, 0, entry, block, color, 0)

// ---- Pad and mouse
#define iocs_ms_vcs(address, interval) IOCS_D2(0x36, address, interval)
#define iocs_joyget(pad) IOCS_D1(0x3B, pad)
#define iocs_ms_init() iocs_call(0x70)
#define iocs_ms_curon() iocs_call(0x71)
#define iocs_ms_curof() iocs_call(0x72)
#define iocs_ms_stat() iocs_call(0x73)
#define iocs_ms_getdt() iocs_call(0x74)
#define iocs_ms_curgt() iocs_call(0x75)
#define iocs_ms_curst(x, y) IOCS_D1(0x76, IOCS_PAIR(x, y))
#define iocs_ms_limit(left, top, right, bottom)                                                    \
    IOCS_D2(0x77, IOCS_PAIR(left, top), IOCS_PAIR(right, bottom))
#define iocs_ms_offtm(button, frames) IOCS_D2(0x78, button, frames)
#define iocs_ms_ontm(button, frames) IOCS_D2(0x79, button, frames)
#define iocs_ms_patst(number, mouse_pattern) iocs_call_with(0x7A, mouse_pattern, number, 0)
#define iocs_ms_sel(number) IOCS_D1(0x7B, number)
#define iocs_ms_sel2(numbers) IOCS_AT(0x7C, numbers)

// ---- ADPCM
#define iocs_adpcmout(data, mode, bytes) iocs_call_with(0x60, data, mode, bytes)
#define iocs_adpcmaot(blocks, mode, count) iocs_call_with(0x62, blocks, mode, count)
#define iocs_adpcmlot(link, mode) iocs_call_with(0x64, link, mode, 0)
#define iocs_adpcmsns() iocs_call(0x66)
#define iocs_adpcmmod(action) IOCS_D1(0x67, action)

// ---- Interrupts
#define iocs_timerdst(handler, unit, count) iocs_call_with(0x6B, handler, (unit) << 8 | (count), 0)
#define iocs_vdispst(handler, when, count) iocs_call_with(0x6C, handler, (when) << 8 | (count), 0)
#define iocs_crtcras(handler, line) iocs_call_with(0x6D, handler, line, 0)
#define iocs_hsyncst(handler) IOCS_AT(0x6E, handler)

// ---- Memory
#define iocs_b_bpeek(address) IOCS_AT(0x82, address)
#define iocs_b_wpeek(address) IOCS_AT(0x83, address)
#define iocs_b_lpeek(address) IOCS_AT(0x84, address)
#define iocs_b_memstr(from, to, last) IOCS_A2(0x85, from, to, last, 0, 0)
#define iocs_b_bpoke(address, value) iocs_call_with(0x86, address, value, 0)
#define iocs_b_wpoke(address, value) iocs_call_with(0x87, address, value, 0)
#define iocs_b_lpoke(address, value) iocs_call_with(0x88, address, value, 0)
#define iocs_b_memset(to, from, last) IOCS_A2(0x89, to, from, last, 0, 0)
#define iocs_dmamove(a1, a2, mode, bytes) IOCS_A2(0x8A, a1, a2, mode, bytes, 0)
#define iocs_dmamov_a(blocks, a2, mode, count) IOCS_A2(0x8B, blocks, a2, mode, count, 0)
#define iocs_dmamov_l(link, a2, mode) IOCS_A2(0x8C, link, a2, mode, 0, 0)
#define iocs_dmamode() iocs_call(0x8D)

// ---- Dates and times
#define iocs_datebcd(date) IOCS_D1(0x50, date)
#define iocs_timebcd(time) IOCS_D1(0x52, time)
#define iocs_datebin(date) IOCS_D1(0x55, date)
#define iocs_timebin(time) IOCS_D1(0x57, time)
#define iocs_datecnv(text) IOCS_AT(0x58, text)
#define iocs_timecnv(text) IOCS_AT(0x59, text)
#define iocs_dateasc(date, text) iocs_call_with(0x5A, text, date, 0)
#define iocs_timeasc(time, text) iocs_call_with(0x5B, text, time, 0)
#define iocs_dayasc(day, text) iocs_call_with(0x5C, text, day, 0)

#endif
