#include "base/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

/* As large as a cartridge. It stops a device or a runaway pipe from filling memory. */
enum { MAX_FILE_MIB = 256, FIRST_READ_BYTES = 1 << 16 };

bool bytes_have_tag(struct bytes bytes, size_t offset, const char *tag)
{
    size_t length = strlen(tag);
    return bytes.size >= offset + length && memcmp(bytes.data + offset, tag, length) == 0;
}

static bool read_stream(struct context *context, FILE *stream, struct file *file)
{
    uint8_t *data = NULL;
    size_t size = 0;
    for (size_t room = FIRST_READ_BYTES; !feof(stream); room *= 2) {
        if (room > (size_t)MAX_FILE_MIB << 20)
            return FAIL(
                context, in_file(file->name),
                "%d MiB or more is too large for DS data; check that this is the right file",
                MAX_FILE_MIB);
        data = arena_resize(&context->arena, data, room);
        size += fread(data + size, 1, room - size, stream);
        if (ferror(stream))
            return FAIL(context, in_file(file->name), "cannot read: %s; %s", strerror(errno),
                        errno == EISDIR ? "name the files in it" : "check the file");
    }
    if (size == 0)
        return FAIL(context, in_file(file->name), "the file is empty; export or copy it again");
    file->bytes = (struct bytes){arena_resize(&context->arena, data, size), size};
    return true;
}

bool file_read(struct context *context, const char *path, struct file *file)
{
    *file = (struct file){.path = path, .name = path};
    if (strcmp(path, "-") == 0) {
        file->name = "standard input";
        return read_stream(context, stdin, file);
    }
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return FAIL(context, in_file(path), "cannot open: %s; check the %s", strerror(errno),
                    errno == EACCES ? "permissions" : "path");
    bool done = read_stream(context, stream, file);
    fclose(stream);
    return done;
}
