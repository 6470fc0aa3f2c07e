// Gamepads, as SDL's virtual ones. The expected buttons are those of docs/simulator.md.
#include "sim/run/controls.h"
#include "tests/support/test.h"

static struct controls controls;

static uint64_t held(void)
{
    for (SDL_Event event; SDL_PollEvent(&event);)
        controls_handle(&controls, &event);
    return controls_held(&controls);
}

static SDL_Joystick *plug_in(void)
{
    SDL_SetHint(SDL_HINT_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT, "0x0000/0x0000"); // no real one
    assert_int_equal(SDL_Init(SDL_INIT_GAMECONTROLLER), 0);
    SDL_Joystick *gamepad = SDL_JoystickOpen(SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0));
    assert_non_null(gamepad);
    held();
    return gamepad;
}

static uint64_t pressing(SDL_Joystick *gamepad, SDL_GameControllerButton button)
{
    SDL_JoystickSetVirtualButton(gamepad, button, SDL_PRESSED);
    uint64_t buttons = held();
    SDL_JoystickSetVirtualButton(gamepad, button, SDL_RELEASED);
    return buttons;
}

static uint64_t tilting(SDL_Joystick *gamepad, int16_t x, int16_t y)
{
    SDL_JoystickSetVirtualAxis(gamepad, SDL_CONTROLLER_AXIS_LEFTX, x);
    SDL_JoystickSetVirtualAxis(gamepad, SDL_CONTROLLER_AXIS_LEFTY, y);
    return held();
}

TEST(each_button_and_the_left_stick_reach_the_pad)
{
    static const char *const names[BUTTON_COUNT] = {
        "b",      "a",      "back", "start",        "dpup", "dpright",
        "dpdown", "dpleft", "x",    "leftshoulder", "y",    "rightshoulder"};
    SDL_Joystick *gamepad = plug_in();
    for (int button = 0; button < BUTTON_COUNT; button++)
        assert_int_equal(pressing(gamepad, SDL_GameControllerGetButtonFromString(names[button])),
                         1 << button);
    assert_int_equal(tilting(gamepad, 4000, -4000), 0);
    assert_int_equal(tilting(gamepad, INT16_MIN, INT16_MIN), 1 << BUTTON_LEFT | 1 << BUTTON_UP);
    assert_int_equal(tilting(gamepad, INT16_MAX, INT16_MAX), 1 << BUTTON_RIGHT | 1 << BUTTON_DOWN);
}

TEST(further_gamepads_take_the_first_free_port_and_a_sixth_none)
{
    SDL_Joystick *gamepads[PAD_COUNT + 1];
    for (int pad = 0; pad <= PAD_COUNT; pad++) {
        gamepads[pad] = plug_in();
        assert_int_equal(pressing(gamepads[pad], SDL_CONTROLLER_BUTTON_B),
                         pad < PAD_COUNT ? 1ULL << pad * BUTTON_COUNT : 0);
    }
    SDL_JoystickDetachVirtual(1);
    assert_int_equal(pressing(plug_in(), SDL_CONTROLLER_BUTTON_B), 1ULL << BUTTON_COUNT);
    assert_int_equal(pressing(gamepads[2], SDL_CONTROLLER_BUTTON_B), 1ULL << 2 * BUTTON_COUNT);
}

TEST(a_press_between_two_frames_is_kept_for_the_next)
{
    plug_in();
    pressing(plug_in(), SDL_CONTROLLER_BUTTON_START);
    assert_int_equal(held(), 0);
    assert_int_equal(controls.unseen.buttons, 1ULL << (BUTTON_COUNT + BUTTON_RUN));
}
