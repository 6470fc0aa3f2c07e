// Ray-traced balls on a chequered floor.
#include "firmware/demo/art/art.h"

#include <math.h>
#include <stddef.h>

struct vector {
    double x, y, z;
};

struct ball {
    struct vector centre;
    double radius;
    struct color paint;
    double mirror;
};

static const struct ball balls[] = {
    {{0.1, 1.25, 6.2}, 1.25, {6, 6, 7}, 0.88},
    {{-1.75, 0.62, 4.9}, 0.62, {7, 0.5, 1}, 0.2},
    {{1.65, 0.48, 4.4}, 0.48, {7, 5, 0}, 0.3},
    {{3.4, 0.8, 9}, 0.8, {0, 5, 4.5}, 0.25},
};
static const struct vector sun = {-0.55, 0.7, -0.456};

static double dot(struct vector a, struct vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static struct vector along(struct vector from, struct vector direction, double length)
{
    return (struct vector){from.x + direction.x * length, from.y + direction.y * length,
                           from.z + direction.z * length};
}

static struct vector unit(struct vector v)
{
    return along((struct vector){0, 0, 0}, v, 1 / sqrt(dot(v, v)));
}

// The first ball within *length along the ray, which is shortened to reach it.
static const struct ball *first_hit(struct vector from, struct vector ray, double *length)
{
    const struct ball *hit = NULL;
    for (size_t i = 0; i < sizeof balls / sizeof *balls; i++) {
        struct vector to_centre = along(balls[i].centre, from, -1);
        double abreast = dot(to_centre, ray);
        double inside =
            balls[i].radius * balls[i].radius - dot(to_centre, to_centre) + abreast * abreast;
        if (inside > 0 && abreast - sqrt(inside) > 1e-4 && abreast - sqrt(inside) < *length) {
            *length = abreast - sqrt(inside);
            hit = &balls[i];
        }
    }
    return hit;
}

static struct color sky(struct vector ray)
{
    static const struct color air[] = {{7, 6.5, 5}, {5, 6, 7}, {2.5, 4.5, 7}, {1, 3, 6}, {1, 2, 5}};
    double far = 1 / (fabs(ray.y) + 0.08);
    double cloud = ease(0.52, 0.75, clouds(ray.x * far + 20, ray.z * far, 64));
    return mix(GRADIENT(air, ray.y * 2), RGB(7, 7, 7), cloud * ease(0, 0.12, ray.y));
}

static struct color floor_at(struct vector point, struct vector ray, double length)
{
    bool dark = (lround(floor(point.x + point.z * 0.4) + floor(point.z - point.x * 0.4)) & 1) != 0;
    struct color tile = dark ? RGB(1, 2, 4) : RGB(7, 7, 6);
    double open_sky = INFINITY;
    if (first_hit(point, sun, &open_sky)) {
        tile = mix(tile, RGB(0, 0, 2), 0.6);
    }
    return mix(tile, sky((struct vector){ray.x, 0, ray.z}), 1 - exp(-length * length / 500));
}

struct color mirror_balls(double x, double y)
{
    struct vector from = {0, 1.5, 0};
    struct vector ray = unit((struct vector){x - 128, 88 - y, 235});
    struct color color = RGB(0, 0, 0);
    double share = 1;
    for (int bounce = 0; bounce < 5; bounce++) {
        double length = ray.y < 0 ? -from.y / ray.y : INFINITY;
        const struct ball *ball = first_hit(from, ray, &length);
        if (!ball) {
            return lit(color,
                       ray.y < 0 ? floor_at(along(from, ray, length), ray, length) : sky(ray),
                       share);
        }
        from = along(from, ray, length);
        struct vector normal = unit(along(from, ball->centre, -1));
        ray = along(ray, normal, -2 * dot(ray, normal));
        double diffuse = 0.25 + 0.85 * clamp01(dot(normal, sun));
        color = lit(color, ball->paint, share * diffuse * (1 - ball->mirror));
        color = lit(color, RGB(7, 7, 6), share * pow(clamp01(dot(ray, sun)), 40));
        share *= ball->mirror * 0.92;
    }
    return color;
}
