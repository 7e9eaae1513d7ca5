/* Polygons that the hardware draws otherwise than a modelling program does. */
#ifndef CHECK_SHAPE_RULES_H
#define CHECK_SHAPE_RULES_H

#include "check/corners.h"
#include "check/witness.h"

/* At EVENT_POLYGON. */
void check_shape(const struct witness *witness, const struct figure *figure,
                 enum polygon_fate fate);

#endif
