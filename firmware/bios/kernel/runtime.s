; cc65's zero page during a full call. There is no room for the rest of it, so C that needs more
; fails to link.

.exportzp ptr1 := $EC, sreg := $EE, regbank := $F0
.exportzp sp := $F8, ptr4 := $FA, tmp1 := $FC, tmp2 := $FD, regsave := $FE
