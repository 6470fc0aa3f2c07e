#include "firmware/helper/drivers/keys.h"

#include "firmware/helper/background.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/vda.h"
#include "firmware/helper/timer.h"

enum { PAD_BUTTONS = 8, QUEUE_KEYS = 16 };
enum { SELECT = 0x04, DOWN = 0x40, DIRECTIONS = 0xF0, MENU = 0x100 };
enum {
    BOUNCE_TIME = TIMER_HZ / 125,
    REPEAT_DELAY = TIMER_HZ / 5 * 2,
    REPEAT_TIME = TIMER_HZ / 20,
    MENU_HOLD_TIME = TIMER_HZ,
};

// In the order of CONTROL_BUTTONS. The scancodes are those of set 2.
static const struct vda_key keys[PAD_BUTTONS] = {
    {VDA_KEY_I, 0x5A},  {VDA_KEY_II, 0x76},    {VDA_KEY_SELECT, 0x0D}, {VDA_KEY_RUN, 0x29},
    {VDA_KEY_UP, 0x75}, {VDA_KEY_RIGHT, 0x74}, {VDA_KEY_DOWN, 0x72},   {VDA_KEY_LEFT, 0x6B},
};

// All of this is shared with the interrupt.
static struct vda_key queue[QUEUE_KEYS];
static unsigned head, tail;
static uint32_t held, changed_at[PAD_BUTTONS + 1];
static uint32_t repeating, due; // the button that repeats, or the chord that is being held
static bool pad_is_taken, menu_is_wanted;

static void push(int button)
{
    if (pad_is_taken && head - tail < QUEUE_KEYS)
        queue[head++ % QUEUE_KEYS] = keys[button];
}

static void hand_over_pad(void)
{
    if (pad_is_taken || !(held & ~MENU))
        *control_reg(CONTROL_PADS_TAKEN) = pad_is_taken;
}

void keys_on_interrupt(void)
{
    uint32_t now = timer_now(), changed = held ^ *control_reg(CONTROL_BUTTONS);
    held ^= changed;
    repeating = 0;
    for (int button = 0; button <= PAD_BUTTONS; button++) {
        uint32_t bit = 1U << button;
        if (!(changed & bit))
            continue;
        bool is_press = held & bit && now - changed_at[button] > BOUNCE_TIME;
        changed_at[button] = now;
        if (is_press && bit == MENU)
            menu_is_wanted = true;
        else if (is_press)
            push(button);
        if (held & bit & DIRECTIONS && pad_is_taken)
            repeating = bit;
    }
    due = now + REPEAT_DELAY;
    if (held == (SELECT | DOWN) && !pad_is_taken) {
        repeating = held;
        due = now + MENU_HOLD_TIME;
    }
    hand_over_pad();
    if (repeating || menu_is_wanted || head != tail)
        background_ask_for_chores();
}

static void follow_held_buttons(void)
{
    uint32_t state = interrupts_mask();
    if (repeating && timer_has_come(due)) {
        due = timer_now() + REPEAT_TIME;
        if (repeating == (SELECT | DOWN)) {
            menu_is_wanted = true;
            repeating = 0;
        } else if (head == tail) {
            push(__builtin_ctz(repeating));
        }
    }
    if (repeating)
        background_chores_at(due);
    interrupts_restore(state);
}

void keys_take_pad(bool taken)
{
    uint32_t state = interrupts_mask();
    pad_is_taken = taken;
    repeating = 0;
    hand_over_pad();
    interrupts_restore(state);
}

bool keys_menu_was_asked_for(void)
{
    follow_held_buttons();
    uint32_t state = interrupts_mask();
    bool wanted = menu_is_wanted;
    menu_is_wanted = false;
    interrupts_restore(state);
    return wanted;
}

int vda_key_status(void)
{
    follow_held_buttons();
    return head - tail;
}

void vda_key_flush(void)
{
    uint32_t state = interrupts_mask();
    tail = head;
    interrupts_restore(state);
}

struct vda_key vda_key_read(void)
{
    while (!vda_key_status())
        background_idle();
    uint32_t state = interrupts_mask();
    struct vda_key key = queue[tail++ % QUEUE_KEYS];
    interrupts_restore(state);
    return key;
}
