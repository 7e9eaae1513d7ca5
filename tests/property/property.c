#include "property/property.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* Thousands of times what a seed takes. */
enum { HANG_SECONDS = 300 };

static uint64_t state;

/* SplitMix64, whose sequences are unrelated even for neighbouring seeds. */
uint32_t random_word(void)
{
    uint64_t mixed = state += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    return (uint32_t)((mixed ^ mixed >> 27) * 0x94D049BB133111EB >> 32);
}

uint32_t random_below(uint32_t limit)
{
    return (uint32_t)((uint64_t)random_word() * limit >> 32);
}

uint32_t random_extreme(void)
{
    if (random_below(4) == 0)
        return random_word();
    uint32_t value = random_below(8) ? UINT32_C(1) << random_below(32) : 0;
    value += random_below(3) - 1;
    return random_below(2) ? value : 0 - value;
}

static unsigned from_environment(const char *name, unsigned fallback)
{
    const char *text = getenv(name);
    return text ? (unsigned)strtoul(text, NULL, 10) : fallback;
}

/* The seeds run in a child, so that the parent outlives a crash and can name the seed. */
void for_each_seed(unsigned count, void (*property)(void))
{
    volatile unsigned *seed =
        mmap(NULL, sizeof *seed, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    cr_assert(seed != MAP_FAILED);
    *seed = from_environment("NDSGPU_SEED", 0);
    unsigned end = getenv("NDSGPU_SEED") ? *seed + 1 : from_environment("NDSGPU_SEEDS", count);

    pid_t child = fork();
    if (child == 0) {
        for (; *seed < end; ++*seed) {
            alarm(HANG_SECONDS);
            state = *seed;
            property();
            arena_free(&scratch.arena);
            scratch = (struct context){0};
        }
        _exit(0);
    }
    cr_assert(child > 0 && waitpid(child, NULL, 0) == child);
    cr_expect(*seed == end,
              "seed %u fails; replay it with\n    NDSGPU_SEED=%u CRITERION_TEST_PATTERN=%s/%s "
              "make -C build check TESTS=tests/unit",
              *seed, *seed, criterion_current_test->category, criterion_current_test->name);
}
