/* Tells whether a file in a folder is an input, and which other files it names. */
#ifndef CLI_SNIFF_H
#define CLI_SNIFF_H

#include "cli/arguments.h"
#include "cli/entry.h"
#include "cli/file_set.h"

/* Sets the entry's format, is_input and picture_format. For a scene, adds the files it names. */
void entry_sniff(struct entry *entry, enum action action, struct arena *arena,
                 struct file_set *named);

#endif
