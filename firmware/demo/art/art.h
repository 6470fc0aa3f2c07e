// The demo's pictures and sprites. Positions are in dots, and a dot's centre is at a half.
#ifndef DEMO_ART_H
#define DEMO_ART_H

#include "firmware/demo/art/paint.h"

typedef struct color picture(double x, double y);
typedef struct color sprite(double x, double y, int frame);

picture landscape; // 512 wide, and joins up with itself
picture ringed_planet;
picture aurora;
picture mirror_balls;

sprite logo_letter; // 32 x 32; the frame chooses among R, O, N and D
sprite logo_disc;   // 32 x 32
sprite engine;      // 64 x 32
sprite carriage;    // 64 x 32
sprite balloon;     // 32 x 32
sprite smoke;       // 16 x 16
sprite bird;        // 16 x 16

#endif
