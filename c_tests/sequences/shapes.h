/* Curves and surfaces drawn from the input. Each is accepted exactly if birur.h calls it valid. */
#ifndef SHAPES_H
#define SHAPES_H

#include "slots.h"

/* A curve or a surface, or all zeros in an empty slot. */
typedef struct {
  birur_curve *curve;
  birur_surface *surface;
  size_t dimension, parameter_count;
  double domain[2][2];
  /* What the coordinates were multiplied by. */
  double scale;
  /* How far a point can move when it and its parameters are rounded as birur.h allows. It may be infinite. */
  double blur;
} shape;

void new_curve(void);
void new_surface(void);
const shape *any_curve(void);
const shape *any_surface(void);
void forget_shapes(void);

/* The point at parameters of the domain, with z = 0 in the plane, unless a limit stops the call. */
bool evaluate(const shape *, const double *parameters, double position[3]);

#endif
