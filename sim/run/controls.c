#include "sim/run/controls.h"

enum { STICK_THRESHOLD = 16384 };

static const struct {
    SDL_Scancode key;
    SDL_GameControllerButton gamepad;
} bindings[BUTTON_COUNT] = {
    [BUTTON_I] = {SDL_SCANCODE_X, SDL_CONTROLLER_BUTTON_B},
    [BUTTON_II] = {SDL_SCANCODE_Z, SDL_CONTROLLER_BUTTON_A},
    [BUTTON_SELECT] = {SDL_SCANCODE_SPACE, SDL_CONTROLLER_BUTTON_BACK},
    [BUTTON_RUN] = {SDL_SCANCODE_RETURN, SDL_CONTROLLER_BUTTON_START},
    [BUTTON_UP] = {SDL_SCANCODE_UP, SDL_CONTROLLER_BUTTON_DPAD_UP},
    [BUTTON_RIGHT] = {SDL_SCANCODE_RIGHT, SDL_CONTROLLER_BUTTON_DPAD_RIGHT},
    [BUTTON_DOWN] = {SDL_SCANCODE_DOWN, SDL_CONTROLLER_BUTTON_DPAD_DOWN},
    [BUTTON_LEFT] = {SDL_SCANCODE_LEFT, SDL_CONTROLLER_BUTTON_DPAD_LEFT},
    [BUTTON_III] = {SDL_SCANCODE_C, SDL_CONTROLLER_BUTTON_X},
    [BUTTON_IV] = {SDL_SCANCODE_A, SDL_CONTROLLER_BUTTON_LEFTSHOULDER},
    [BUTTON_V] = {SDL_SCANCODE_S, SDL_CONTROLLER_BUTTON_Y},
    [BUTTON_VI] = {SDL_SCANCODE_D, SDL_CONTROLLER_BUTTON_RIGHTSHOULDER},
};

static const SDL_Scancode MENU_KEY = SDL_SCANCODE_F1;

// A gamepad takes the first free port.
static void plug_in(struct controls *controls, int device)
{
    for (int pad = 0; pad < PAD_COUNT; pad++) {
        if (!controls->gamepads[pad]) {
            controls->gamepads[pad] = SDL_GameControllerOpen(device);
            return;
        }
    }
}

static void unplug_missing(struct controls *controls)
{
    for (int pad = 0; pad < PAD_COUNT; pad++) {
        if (controls->gamepads[pad] && !SDL_GameControllerGetAttached(controls->gamepads[pad])) {
            SDL_GameControllerClose(controls->gamepads[pad]);
            controls->gamepads[pad] = NULL;
        }
    }
}

static void note_gamepad_press(struct controls *controls, const SDL_ControllerButtonEvent *press)
{
    const SDL_GameController *gamepad = SDL_GameControllerFromInstanceID(press->which);
    for (int pad = 0; gamepad && pad < PAD_COUNT; pad++) {
        for (int button = 0; button < BUTTON_COUNT; button++) {
            if (controls->gamepads[pad] == gamepad && bindings[button].gamepad == press->button)
                controls->unseen.buttons |= 1ULL << (pad * BUTTON_COUNT + button);
        }
    }
}

void controls_handle(struct controls *controls, const SDL_Event *event)
{
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        plug_in(controls, event->cdevice.which);
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        unplug_missing(controls);
    } else if (event->type == SDL_MOUSEMOTION && SDL_GetRelativeMouseMode()) {
        controls->unseen.mouse_x += event->motion.xrel;
        controls->unseen.mouse_y += event->motion.yrel;
    } else if (event->type == SDL_CONTROLLERBUTTONDOWN) {
        note_gamepad_press(controls, &event->cbutton);
    } else if (event->type == SDL_KEYDOWN) {
        controls->unseen.buttons |= (uint64_t)(event->key.keysym.scancode == MENU_KEY)
                                    << BUTTON_MENU;
        for (int button = 0; button < BUTTON_COUNT; button++)
            controls->unseen.buttons |= (bindings[button].key == event->key.keysym.scancode)
                                        << button;
    }
}

static uint64_t stick(SDL_GameController *gamepad, SDL_GameControllerAxis axis, enum button less,
                      enum button more)
{
    int position = SDL_GameControllerGetAxis(gamepad, axis);
    return (position < -STICK_THRESHOLD) << less | (position > STICK_THRESHOLD) << more;
}

static uint64_t gamepad_held(SDL_GameController *gamepad)
{
    uint64_t held = stick(gamepad, SDL_CONTROLLER_AXIS_LEFTX, BUTTON_LEFT, BUTTON_RIGHT) |
                    stick(gamepad, SDL_CONTROLLER_AXIS_LEFTY, BUTTON_UP, BUTTON_DOWN);
    for (int button = 0; button < BUTTON_COUNT; button++)
        held |= SDL_GameControllerGetButton(gamepad, bindings[button].gamepad) << button;
    return held;
}

uint64_t controls_held(const struct controls *controls)
{
    const uint8_t *keys = SDL_GetKeyboardState(NULL);
    uint64_t held = (uint64_t)keys[MENU_KEY] << BUTTON_MENU;
    for (int button = 0; button < BUTTON_COUNT; button++)
        held |= keys[bindings[button].key] << button;
    for (int pad = 0; pad < PAD_COUNT; pad++) {
        if (controls->gamepads[pad])
            held |= gamepad_held(controls->gamepads[pad]) << pad * BUTTON_COUNT;
    }
    if (SDL_GetRelativeMouseMode()) {
        uint32_t mouse = SDL_GetMouseState(NULL, NULL);
        held |= !!(mouse & SDL_BUTTON_RMASK) << BUTTON_I | !!(mouse & SDL_BUTTON_LMASK)
                                                               << BUTTON_II;
    }
    return held;
}
