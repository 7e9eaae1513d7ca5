/* One input, from its name to its pictures and messages. */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "cli/destination.h"
#include "scene/scene.h"

struct job {
    const struct arguments *arguments;
    const char *path;
    struct context context;
    struct settings settings;
    struct input *inputs; /* the input itself, or a scene's lists */
    size_t input_count;
    bool findings_reported; /* in JSON, so not again as text */
};

/* Prints the job's findings, or else its one error. */
bool job_run(const struct arguments *arguments, const char *path, struct destination *destination);

/* The actions. Errors are left in the job's context or in the destination's. */
bool job_render(struct job *job, struct destination *destination);
bool job_convert(struct job *job, struct destination *destination);

#endif
