/* Settings from a scene, and a scene from settings. */
#ifndef CLI_SCENE_KEYS_H
#define CLI_SCENE_KEYS_H

#include "base/file.h"
#include "scene/settings.h"

bool scene_keys_read(struct context *context, const struct file *file, struct settings *settings);

/* The text of a scene, with absolute paths so that it can be saved anywhere. NULL on an error. */
const char *scene_keys_format(struct context *context, struct settings *settings);

#endif
