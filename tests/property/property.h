/* Runs a property on random inputs that are the same on every machine. */
#ifndef TESTS_PROPERTY_PROPERTY_H
#define TESTS_PROPERTY_PROPERTY_H

#include "fuzz/targets.h"
#include "support/builder.h"

/* Tries seeds from 0 until a REQUIRE fails, or the code crashes or hangs, and then says how to
   replay that seed. NDSGPU_SEED chooses one seed, and NDSGPU_SEEDS another number of them. */
void for_each_seed(unsigned count, void (*property)(void));

uint32_t random_word(void);
uint32_t random_below(uint32_t limit);

/* Often a value at which arithmetic breaks: 0, a power of two, or one beside those. */
uint32_t random_extreme(void);

#endif
