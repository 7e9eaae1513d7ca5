/* The length of normals and light vectors, which the hardware never normalises. */
#ifndef CHECK_LIGHT_RULES_H
#define CHECK_LIGHT_RULES_H

#include "check/witness.h"

/* Before NORMAL or LIGHT_VECTOR runs. */
void check_direction(const struct witness *witness, uint8_t opcode, uint32_t param);

#endif
