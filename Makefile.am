AUTOMAKE_OPTIONS = subdir-objects

# gnulib's fragment appends to these.
BUILT_SOURCES =
CLEANFILES =
DISTCLEANFILES =
EXTRA_DIST = bootstrap docs testdata
MAINTAINERCLEANFILES =
MOSTLYCLEANDIRS =
MOSTLYCLEANFILES =
SUFFIXES =
noinst_HEADERS =
noinst_LIBRARIES =
include gnulib/gnulib.mk

# gnulib's headers need config.h ahead of every system header.
AM_CPPFLAGS = -I$(srcdir)/src -Ignulib -I$(srcdir)/gnulib
AM_CFLAGS =
PROJECT_CFLAGS = -std=c11 -include config.h $(WARN_CFLAGS) $(PNG_CFLAGS)
PROJECT_LIBS = libndsrender.a libndsgpu.a gnulib/libgnu.a $(PNG_LIBS) $(UNISTRING_LIBS) \
  $(LIBTHREAD)

bin_PROGRAMS = ndsgpu-render
ndsgpu_render_CFLAGS = $(PROJECT_CFLAGS)
ndsgpu_render_LDADD = $(PROJECT_LIBS)
ndsgpu_render_SOURCES = src/cli/main.c

# The hardware: no I/O, no global state.
noinst_LIBRARIES += libndsgpu.a
libndsgpu_a_CFLAGS = $(PROJECT_CFLAGS)
libndsgpu_a_SOURCES = \
  src/gpu/attributes.h \
  src/gpu/bits.h \
  src/gpu/commands.c src/gpu/commands.h \
  src/gpu/geometry/assembly.c src/gpu/geometry/assembly.h \
  src/gpu/geometry/clip.c src/gpu/geometry/clip.h \
  src/gpu/geometry/engine.c src/gpu/geometry/engine.h \
  src/gpu/geometry/lighting.c src/gpu/geometry/lighting.h \
  src/gpu/geometry/matrix.c src/gpu/geometry/matrix.h \
  src/gpu/geometry/polygon_ram.c src/gpu/geometry/polygon_ram.h \
  src/gpu/geometry/tests.c src/gpu/geometry/tests.h \
  src/gpu/geometry/texcoord.c src/gpu/geometry/texcoord.h \
  src/gpu/geometry/timing.c src/gpu/geometry/timing.h \
  src/gpu/geometry/viewport.c src/gpu/geometry/viewport.h \
  src/gpu/polygon.h \
  src/gpu/raster/antialiasing.c \
  src/gpu/raster/blending.h \
  src/gpu/raster/depth_test.h \
  src/gpu/raster/edge.c src/gpu/raster/edge.h \
  src/gpu/raster/edge_marking.c \
  src/gpu/raster/engine.c src/gpu/raster/engine.h \
  src/gpu/raster/finish.h \
  src/gpu/raster/fog.c \
  src/gpu/raster/interpolator.h \
  src/gpu/raster/pixel.h \
  src/gpu/raster/rear_plane.c src/gpu/raster/rear_plane.h \
  src/gpu/raster/shading.h \
  src/gpu/raster/shadow_mask.c src/gpu/raster/shadow_mask.h \
  src/gpu/raster/slope.c src/gpu/raster/slope.h \
  src/gpu/raster/span.c src/gpu/raster/span.h \
  src/gpu/raster/span_scalar.c src/gpu/raster/span_scalar.h \
  src/gpu/raster/texture.c src/gpu/raster/texture.h \
  src/gpu/registers.h

# Everything else but main, so that the tests can link it.
noinst_LIBRARIES += libndsrender.a
libndsrender_a_CFLAGS = $(PROJECT_CFLAGS)
libndsrender_a_SOURCES = \
  src/base/arena.c src/base/arena.h \
  src/base/context.c src/base/context.h \
  src/base/file.c src/base/file.h \
  src/base/keyword.c src/base/keyword.h \
  src/base/number.c src/base/number.h \
  src/base/path.c src/base/path.h \
  src/base/text.c src/base/text.h \
  src/check/watcher.c src/check/watcher.h \
  src/cli/arguments.c src/cli/arguments.h \
  src/cli/assign.c src/cli/assign.h \
  src/cli/convert.c \
  src/cli/destination.c src/cli/destination.h \
  src/cli/help.c src/cli/help.h \
  src/cli/job.c src/cli/job.h \
  src/cli/options.c src/cli/options.h \
  src/cli/output_path.c src/cli/output_path.h \
  src/cli/render.c \
  src/cli/scene_keys.c src/cli/scene_keys.h \
  src/cli/scene_print.c \
  src/cli/values.c src/cli/values.h \
  src/formats/compression.c src/formats/compression.h \
  src/formats/cursor.c src/formats/cursor.h \
  src/formats/display_list.c src/formats/display_list.h \
  src/formats/dsa.c src/formats/dsa.h \
  src/formats/frame_dump.c src/formats/frame_dump.h \
  src/formats/grf.c src/formats/grf.h \
  src/formats/gx_assemble.c \
  src/formats/gx_disassemble.c \
  src/formats/gx_operands.c src/formats/gx_operands.h \
  src/formats/gx_syntax.c src/formats/gx_syntax.h \
  src/formats/gx_text.h \
  src/formats/nitro.c src/formats/nitro.h \
  src/formats/nsbmd.c src/formats/nsbmd.h \
  src/formats/nsbmd_script.c \
  src/formats/nsbtx.c src/formats/nsbtx.h \
  src/formats/png_file.c src/formats/png_file.h \
  src/formats/scene_file.c src/formats/scene_file.h \
  src/formats/texture.h \
  src/report/json.c src/report/json.h \
  src/report/layers.c src/report/layers.h \
  src/report/messages.c src/report/messages.h \
  src/report/output_file.c src/report/output_file.h \
  src/report/picture.c src/report/picture.h \
  src/report/statistics.c src/report/statistics.h \
  src/scene/camera.c src/scene/camera.h \
  src/scene/framing.c src/scene/framing.h \
  src/scene/input_format.c src/scene/input_format.h \
  src/scene/libnds_math.c src/scene/libnds_math.h \
  src/scene/memory_files.c src/scene/memory_files.h \
  src/scene/nitro_material.c \
  src/scene/nitro_model.h \
  src/scene/nitro_script.c \
  src/scene/nitro_textures.c \
  src/scene/picture_texture.c src/scene/picture_texture.h \
  src/scene/playback.c src/scene/playback.h \
  src/scene/raw_texture.c src/scene/raw_texture.h \
  src/scene/registers.c src/scene/registers.h \
  src/scene/replay.c src/scene/replay.h \
  src/scene/scene.c src/scene/scene.h \
  src/scene/settings.c src/scene/settings.h \
  src/scene/siblings.c src/scene/siblings.h \
  src/scene/skeleton.c src/scene/skeleton.h \
  src/scene/smoothness.c src/scene/smoothness.h \
  src/scene/stage.c src/scene/stage.h \
  src/scene/stream.c src/scene/stream.h \
  src/scene/subject.c src/scene/subject.h \
  src/scene/surface.c src/scene/surface.h \
  src/scene/survey.c src/scene/survey.h \
  src/scene/texture_commands.c src/scene/texture_commands.h \
  src/scene/texture_file.c src/scene/texture_file.h \
  src/scene/texture_guess.c src/scene/texture_guess.h \
  src/scene/vram.c src/scene/vram.h

dist_man_MANS = man/ndsgpu-render.1 man/ndsgpu-scene.5 man/ndsgpu-gx.5

check_PROGRAMS = tests/unit
tests_unit_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests $(TEST_CFLAGS)
tests_unit_LDADD = $(PROJECT_LIBS) $(TEST_LIBS)
tests_unit_SOURCES = \
  tests/cli/golden_test.c \
  tests/cli/output_test.c \
  tests/cli/report_test.c \
  tests/cli/scene_test.c \
  tests/formats/compression_test.c \
  tests/formats/display_list_test.c \
  tests/formats/dsa_test.c \
  tests/formats/frame_dump_test.c \
  tests/formats/grf_test.c \
  tests/formats/gx_text_test.c \
  tests/formats/nsbmd_test.c \
  tests/formats/nsbtx_test.c \
  tests/gpu/commands_test.c \
  tests/gpu/edge_test.c \
  tests/gpu/matrix_test.c \
  tests/gpu/pixel_test.c \
  tests/gpu/polygon_test.c \
  tests/gpu/texture_test.c \
  tests/gpu/vertex_test.c \
  tests/scene/camera_test.c \
  tests/scene/raw_texture_test.c \
  tests/shared/antialias_test.c \
  tests/shared/assets_test.c \
  tests/support/builder.c tests/support/builder.h \
  tests/support/nitro_builder.c tests/support/nitro_builder.h \
  tests/support/rig.c tests/support/rig.h \
  tests/support/sandbox.c tests/support/sandbox.h

dist_check_SCRIPTS = tests/conformance.sh
TESTS = tests/unit tests/conformance.sh
# The checkout is found through a link in the source folder, and the reference data beside it.
TESTS_ENVIRONMENT = \
  NDSGPU_PROGRAM='$(abs_builddir)/ndsgpu-render$(EXEEXT)' \
  NDSGPU_SOURCE='$(abs_srcdir)' \
  NDSGPU_SHARED="$${NDSGPU_SHARED-$(abs_srcdir)/src/../../shared}"
