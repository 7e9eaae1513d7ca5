#include "base/memory_stream.h"

#include "close-stream.h"
#include "xalloc.h"

FILE *memory_stream_open(struct memory_stream *memory)
{
    *memory = (struct memory_stream){0};
    memory->stream = open_memstream(&memory->data, &memory->size);
    if (!memory->stream)
        xalloc_die();
    return memory->stream;
}

struct bytes memory_stream_close(struct memory_stream *memory, struct arena *arena)
{
    if (close_stream(memory->stream) != 0 || !memory->data)
        xalloc_die();
    return (struct bytes){(const uint8_t *)arena_adopt(arena, memory->data, memory->size),
                          memory->size};
}
