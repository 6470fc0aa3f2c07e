; What C cannot place for the PSG driver. The manual's names are beside the two that programs use.

.import _driver

.exportzp _driver_busy := $E6           ; time_sw
.exportzp _driver_switch := $E7         ; main_sw
.exportzp _result := $E8
.exportzp _cursor := $EA

.assert _driver = $22D0, lderror, "the driver's variables must open its work area"
