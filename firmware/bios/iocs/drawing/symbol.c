// _SYMBOL: text among the graphics.
#include "firmware/bios/iocs/drawing/brush.h"
#include "firmware/bios/iocs/text/text.h"

int32_t iocs_symbol(void)
{
    static const uint8_t sizes[] = {6, 8, 12};
    register const struct iocs_symbol *symbol = (const struct iocs_symbol *)regs->a1;
    const uint8_t *text = (const uint8_t *)symbol->text;
    if (!start_graphics(symbol->color) || symbol->size >= sizeof sizes)
        return OUT_OF_RANGE;
    if (io->inverting)
        start_inverting();
    brush.x = symbol->x;
    brush.y = symbol->y;
    while (*text) {
        load_glyph(next_character(&text), sizes[symbol->size]);
        put_pattern(&io->glyph, symbol->wide, symbol->high, symbol->turns & 3);
    }
    return DONE;
}
