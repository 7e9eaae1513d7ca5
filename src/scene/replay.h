/* Replays a frame dump. Its saved state is restored with ordinary commands. */
#ifndef SCENE_REPLAY_H
#define SCENE_REPLAY_H

#include "formats/frame_dump.h"
#include "scene/stream.h"

void replay_send_state(const struct dumped_state *state, struct stream *stream);
void replay_send_commands(const struct frame_dump *dump, struct stream *stream);

#endif
