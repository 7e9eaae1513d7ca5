#include "gpu/geometry/engine.h"

#include <string.h>

#include "gpu/geometry/tests.h"
#include "gpu/registers.h"

void geometry_reset(struct geometry_engine *engine, struct geometry_observer observer)
{
    /* Polygon RAM is large, and its counts are enough to empty it. */
    memset(engine, 0, offsetof(struct geometry_engine, ram));
    matrix_unit_reset(&engine->matrices);
    engine->assembler.disp_1dot_depth = DEPTH15_MAX;
    geometry_observe(engine, observer);
    geometry_next_frame(engine);
}

void geometry_observe(struct geometry_engine *engine, struct geometry_observer observer)
{
    if (!observer.notify)
        observer.wanted = 0;
    else if (!observer.wanted)
        observer.wanted = EVENTS_BY_DEFAULT;
    engine->observer = observer;
}

void geometry_next_frame(struct geometry_engine *engine)
{
    engine->ram.list.count = 0;
    engine->ram.vertex_count = 0;
    engine->clock = (struct geometry_clock){0};
    engine->statistics =
        (struct geometry_statistics){.stack_error = engine->statistics.stack_error};
}

static bool is_wanted(const struct geometry_engine *engine, enum geometry_event_kind kind)
{
    return engine->observer.wanted >> kind & 1;
}

static void notify(const struct geometry_engine *engine, struct geometry_event event)
{
    if (is_wanted(engine, event.kind))
        engine->observer.notify(engine->observer.data, &event);
}

static enum texgen texgen_mode(const struct geometry_engine *engine)
{
    return teximage_texgen(engine->assembler.state.teximage);
}

static void move_position(int32_t position[3], uint8_t opcode, const uint32_t *params)
{
    if (opcode == GX_VTX_10 || opcode == GX_VTX_DIFF) {
        int32_t triple[3];
        unpack_triple(params[0], triple);
        for (int i = 0; i < 3; i++)
            position[i] = opcode == GX_VTX_10 ? 64 * triple[i] : wrap16(position[i] + triple[i]);
        return;
    }
    position[opcode == GX_VTX_YZ ? AXIS_Y : AXIS_X] = wrap16(params[0]);
    position[opcode == GX_VTX_YZ || opcode == GX_VTX_XZ ? AXIS_Z : AXIS_Y] =
        wrap16(params[0] >> 16);
    if (opcode == GX_VTX_16 || opcode == GX_POS_TEST)
        position[AXIS_Z] = wrap16(params[1]);
}

static void emit_vertex(struct geometry_engine *engine)
{
    struct clip_vertex vertex = {0};
    matrix_transform(matrix_clip(&engine->matrices), engine->position, vertex.position);
    for (unsigned c = 0; c < 3; c++)
        vertex.color_5_12[c] = rgb15_channel(engine->color, c) << 12 | CLIP_COLOR_FRACTION;
    texcoord_for_vertex(&engine->texcoords, texgen_mode(engine), engine->position,
                        &engine->matrices.texture, vertex.texcoord_12_4);

    struct geometry_event event = {.kind = EVENT_VERTEX};
    memcpy(event.values, vertex.position, sizeof event.values);
    notify(engine, event);

    struct assembled polygon;
    if (!assembler_add(&engine->assembler, &vertex, &engine->ram, &polygon))
        return;
    clock_polygon(&engine->clock, &polygon, primitive_is_strip(engine->assembler.primitive));
    engine->statistics.submitted++;
    engine->statistics.fates[polygon.fate]++;
    notify(engine, (struct geometry_event){.kind = EVENT_POLYGON, .values = {polygon.fate}});
}

static void apply_normal(struct geometry_engine *engine, uint32_t param)
{
    int32_t normal[3];
    unpack_triple(param, normal);
    texcoord_on_normal(&engine->texcoords, texgen_mode(engine), normal, &engine->matrices.texture);
    engine->color = lighting_shade(&engine->lighting, engine->assembler.state.attr, normal,
                                   &engine->matrices.vector);
}

static void run_test(struct geometry_engine *engine, uint8_t opcode, const uint32_t *params)
{
    const struct matrix *clip = matrix_clip(&engine->matrices);
    struct geometry_event event = {0};
    if (opcode == GX_BOX_TEST) {
        event.kind = EVENT_BOX_TEST;
        event.values[0] = box_test(params, clip, engine->assembler.state.attr & ATTR_FAR_CLIP);
    } else if (opcode == GX_POS_TEST) {
        event.kind = EVENT_POSITION_TEST;
        move_position(engine->position, opcode, params);
        matrix_transform(clip, engine->position, event.values);
    } else {
        event.kind = EVENT_VECTOR_TEST;
        vector_test(params[0], &engine->matrices.vector, event.values);
    }
    notify(engine, event);
}

/* The sort bit applies to the frame that ends here, the depth bit to the next one. */
static void swap_buffers(struct geometry_engine *engine, uint32_t param)
{
    int loose = engine->assembler.loose_vertices;
    if (loose > 0)
        notify(engine,
               (struct geometry_event){.kind = EVENT_UNFINISHED_POLYGON, .values = {loose}});

    polygon_ram_sort(&engine->ram, param & SWAP_MANUAL_SORT);
    engine->assembler.state.w_depth = param & SWAP_W_DEPTH;
    engine->swap_param = param;

    struct geometry_statistics *statistics = &engine->statistics;
    statistics->polygons = engine->ram.list.count;
    statistics->vertices = engine->ram.vertex_count;
    statistics->cycles = engine->clock.now;
    statistics->clip = *matrix_clip(&engine->matrices);
    statistics->vector = engine->matrices.vector;
}

static void set_lighting(struct geometry_engine *engine, uint8_t opcode, const uint32_t *params)
{
    switch (opcode) {
    case GX_DIF_AMB:
        engine->lighting.dif_amb = params[0];
        if (params[0] & DIF_AMB_SETS_COLOR)
            engine->color = params[0] & RGB15_MASK;
        break;
    case GX_SPE_EMI:
        engine->lighting.spe_emi = params[0];
        break;
    case GX_LIGHT_VECTOR:
        lighting_set_vector(&engine->lighting, params[0], &engine->matrices.vector);
        break;
    case GX_LIGHT_COLOR:
        lighting_set_color(&engine->lighting, params[0]);
        break;
    default:
        lighting_set_shininess(&engine->lighting, params);
    }
}

static void set_state(struct geometry_engine *engine, uint8_t opcode, const uint32_t *params)
{
    struct assembler *assembler = &engine->assembler;
    switch (opcode) {
    case GX_COLOR:
        engine->color = params[0] & RGB15_MASK;
        break;
    case GX_NORMAL:
        apply_normal(engine, params[0]);
        break;
    case GX_TEXCOORD:
        texcoord_set(&engine->texcoords, texgen_mode(engine), params[0], &engine->matrices.texture);
        break;
    case GX_POLYGON_ATTR:
        engine->pending_attr = params[0];
        break;
    case GX_TEXIMAGE_PARAM:
        assembler->state.teximage = params[0];
        break;
    case GX_PLTT_BASE:
        assembler->state.palette_base = bit_field(params[0], 0, 13);
        break;
    case GX_BEGIN_VTXS:
        assembler->state.attr = engine->pending_attr;
        assembler_begin(assembler, (enum primitive)bit_field(params[0], 0, 2));
        break;
    case GX_VIEWPORT:
        assembler->viewport = viewport_from_param(params[0]);
        break;
    default: /* NOP, END_VTXS and undefined opcodes only take time. */
        break;
    }
}

void geometry_execute(struct geometry_engine *engine, uint8_t opcode, const uint32_t *params)
{
    enum geometry_event_kind kind =
        opcode >= GX_COLOR && opcode <= GX_VTX_DIFF ? EVENT_VERTEX_COMMAND : EVENT_COMMAND;
    if (is_wanted(engine, kind))
        notify(engine, (struct geometry_event){.kind = kind, .opcode = opcode, .params = params});
    if (opcode == GX_SWAP_BUFFERS) {
        swap_buffers(engine, params[0]);
        return;
    }
    clock_command(&engine->clock, opcode, engine->matrices.mode, engine->assembler.state.attr);
    if (gx_is_vertex(opcode)) {
        move_position(engine->position, opcode, params);
        emit_vertex(engine);
    } else if (gx_is_matrix_command(opcode)) {
        if (!matrix_unit_execute(&engine->matrices, opcode, params)) {
            engine->statistics.stack_error = true;
            notify(engine, (struct geometry_event){.kind = EVENT_STACK_ERROR});
        }
    } else if (opcode >= GX_DIF_AMB && opcode <= GX_SHININESS) {
        set_lighting(engine, opcode, params);
    } else if (opcode >= GX_BOX_TEST && opcode <= GX_VEC_TEST) {
        run_test(engine, opcode, params);
    } else {
        set_state(engine, opcode, params);
    }
}
