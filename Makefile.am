AUTOMAKE_OPTIONS = subdir-objects

# gnulib's fragment appends to these.
BUILT_SOURCES =
CLEANFILES =
DISTCLEANFILES =
EXTRA_DIST = bootstrap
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
PROJECT_CFLAGS = -std=c11 -include config.h $(WARN_CFLAGS)
PROJECT_LIBS = libndsrender.a libndsgpu.a gnulib/libgnu.a $(PNG_LIBS) $(LIBICONV) $(LIBTHREAD)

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
  src/gpu/color.h \
  src/gpu/commands.c src/gpu/commands.h \
  src/gpu/geometry/assembly.c src/gpu/geometry/assembly.h \
  src/gpu/geometry/clip.c src/gpu/geometry/clip.h \
  src/gpu/geometry/engine.c src/gpu/geometry/engine.h \
  src/gpu/geometry/lighting.c src/gpu/geometry/lighting.h \
  src/gpu/geometry/polygon_ram.c src/gpu/geometry/polygon_ram.h \
  src/gpu/geometry/tests.c src/gpu/geometry/tests.h \
  src/gpu/geometry/texcoord.h \
  src/gpu/geometry/timing.c src/gpu/geometry/timing.h \
  src/gpu/geometry/viewport.c src/gpu/geometry/viewport.h \
  src/gpu/matrix.c src/gpu/matrix.h \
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
  src/gpu/raster/observer.h \
  src/gpu/raster/pixel.h \
  src/gpu/raster/rear_plane.c src/gpu/raster/rear_plane.h \
  src/gpu/raster/rows.h \
  src/gpu/raster/scalar_frame.c src/gpu/raster/scalar_frame.h \
  src/gpu/raster/shading.h \
  src/gpu/raster/shadow_mask.c src/gpu/raster/shadow_mask.h \
  src/gpu/raster/simd.c src/gpu/raster/simd.h \
  src/gpu/raster/slope.c src/gpu/raster/slope.h \
  src/gpu/raster/span.c src/gpu/raster/span.h \
  src/gpu/raster/span_scalar.c src/gpu/raster/span_scalar.h \
  src/gpu/raster/span_trace.c \
  src/gpu/raster/vector/avx2.c \
  src/gpu/raster/vector/avx512.c \
  src/gpu/raster/vector/baseline.c \
  src/gpu/raster/vector/chunk.h \
  src/gpu/raster/vector/color.h \
  src/gpu/raster/vector/decoding.h \
  src/gpu/raster/vector/depth_test.h \
  src/gpu/raster/vector/division.h \
  src/gpu/raster/vector/edge.h \
  src/gpu/raster/vector/finish.h \
  src/gpu/raster/vector/frame.c src/gpu/raster/vector/frame.h \
  src/gpu/raster/vector/kernels.h \
  src/gpu/raster/vector/lanes.h \
  src/gpu/raster/vector/polygons.h \
  src/gpu/raster/vector/primitives.h \
  src/gpu/raster/vector/ramp.h \
  src/gpu/raster/vector/rear_plane.h \
  src/gpu/raster/vector/row_queue.h \
  src/gpu/raster/vector/shading.h \
  src/gpu/raster/vector/slope.h \
  src/gpu/raster/vector/span.h \
  src/gpu/raster/vector/stencil_rows.c src/gpu/raster/vector/stencil_rows.h \
  src/gpu/raster/vector/template.h \
  src/gpu/raster/vector/texel.h \
  src/gpu/raster/vector/texture.h \
  src/gpu/raster/vector/texture_cache.c src/gpu/raster/vector/texture_cache.h \
  src/gpu/raster/vector/writing.h \
  src/gpu/registers.h \
  src/gpu/texture.c src/gpu/texture.h \
  src/gpu/vertex.h

# Everything else but main, so that the tests can link it.
noinst_LIBRARIES += libndsrender.a
libndsrender_a_CFLAGS = $(PROJECT_CFLAGS)
libndsrender_a_SOURCES = \
  src/base/arena.c src/base/arena.h \
  src/base/checks.c src/base/checks.h \
  src/base/clock.h \
  src/base/context.c src/base/context.h \
  src/base/file.c src/base/file.h \
  src/base/folder.c src/base/folder.h \
  src/base/keyword.c src/base/keyword.h \
  src/base/memory_stream.c src/base/memory_stream.h \
  src/base/number.c src/base/number.h \
  src/base/parallel.c src/base/parallel.h \
  src/base/path.c src/base/path.h \
  src/base/text.c src/base/text.h \
  src/check/console.c src/check/console.h \
  src/check/corners.c src/check/corners.h \
  src/check/empty_frame.c src/check/empty_frame.h \
  src/check/explanation.c src/check/explanation.h \
  src/check/golden.c src/check/golden.h \
  src/check/light_rules.c src/check/light_rules.h \
  src/check/list_rules.c src/check/list_rules.h \
  src/check/meter.c src/check/meter.h \
  src/check/origins.c src/check/origins.h \
  src/check/playback.c src/check/playback.h \
  src/check/policy.c src/check/policy.h \
  src/check/probe.c src/check/probe.h \
  src/check/raster_load.c src/check/raster_load.h \
  src/check/scanline_time.c src/check/scanline_time.h \
  src/check/shape_rules.c src/check/shape_rules.h \
  src/check/stack_rules.c src/check/stack_rules.h \
  src/check/stopwatch.c src/check/stopwatch.h \
  src/check/sweep.c src/check/sweep.h \
  src/check/tally.c src/check/tally.h \
  src/check/texcoord_rules.c src/check/texcoord_rules.h \
  src/check/texture_rules.c src/check/texture_rules.h \
  src/check/texture_use.c src/check/texture_use.h \
  src/check/translucency_rules.c src/check/translucency_rules.h \
  src/check/watcher.c src/check/watcher.h \
  src/check/witness.h \
  src/cli/arguments.c src/cli/arguments.h \
  src/cli/assign.c src/cli/assign.h \
  src/cli/batch.c src/cli/batch.h \
  src/cli/claims.c src/cli/claims.h \
  src/cli/comparison.c src/cli/comparison.h \
  src/cli/convert.c \
  src/cli/destination.c src/cli/destination.h \
  src/cli/entry.h \
  src/cli/file_set.c src/cli/file_set.h \
  src/cli/gathering.c src/cli/gathering.h \
  src/cli/help.c src/cli/help.h \
  src/cli/job.c src/cli/job.h \
  src/cli/namesakes.c src/cli/namesakes.h \
  src/cli/options.c src/cli/options.h \
  src/cli/outcome.c src/cli/outcome.h \
  src/cli/pattern.c src/cli/pattern.h \
  src/cli/plan.c src/cli/plan.h \
  src/cli/relay.c src/cli/relay.h \
  src/cli/render.c \
  src/cli/reports.c src/cli/reports.h \
  src/cli/scene_keys.c src/cli/scene_keys.h \
  src/cli/scene_print.c \
  src/cli/sniff.c src/cli/sniff.h \
  src/cli/values.c src/cli/values.h \
  src/cli/walk.c src/cli/walk.h \
  src/formats/compression.c src/formats/compression.h \
  src/formats/cursor.c src/formats/cursor.h \
  src/formats/deflate_block.c src/formats/deflate_block.h \
  src/formats/display_list.c src/formats/display_list.h \
  src/formats/dsa.c src/formats/dsa.h \
  src/formats/frame_dump.c src/formats/frame_dump.h \
  src/formats/grf.c src/formats/grf.h \
  src/formats/gx_assemble.c \
  src/formats/gx_disassemble.c \
  src/formats/gx_operands.c src/formats/gx_operands.h \
  src/formats/gx_syntax.c src/formats/gx_syntax.h \
  src/formats/gx_text.h \
  src/formats/huffman.c src/formats/huffman.h \
  src/formats/nitro.c src/formats/nitro.h \
  src/formats/nsbmd.c src/formats/nsbmd.h \
  src/formats/nsbmd_script.c \
  src/formats/nsbtx.c src/formats/nsbtx.h \
  src/formats/paeth.h \
  src/formats/png_file.c src/formats/png_file.h \
  src/formats/png_plain.c src/formats/png_plain.h \
  src/formats/png_writer.c \
  src/formats/scene_file.c src/formats/scene_file.h \
  src/formats/texture.h \
  src/report/diff_picture.c src/report/diff_picture.h \
  src/report/escape.c src/report/escape.h \
  src/report/html_card.c src/report/html_card.h \
  src/report/html_page.c src/report/html_page.h \
  src/report/input_report.h \
  src/report/json.c src/report/json.h \
  src/report/junit.c src/report/junit.h \
  src/report/layers.c src/report/layers.h \
  src/report/messages.c src/report/messages.h \
  src/report/output_file.c src/report/output_file.h \
  src/report/picture.c src/report/picture.h \
  src/report/pixel_story.c src/report/pixel_story.h \
  src/report/statistics.c src/report/statistics.h \
  src/report/summary.c src/report/summary.h \
  src/report/temporary.c src/report/temporary.h \
  src/report/views.c src/report/views.h \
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
  src/scene/video_memory.c src/scene/video_memory.h \
  src/scene/vram.c src/scene/vram.h

dist_man_MANS = man/ndsgpu-render.1 man/ndsgpu-scene.5 man/ndsgpu-gx.5 man/ndsgpu-checks.7

# Bash looks for completions under the program's name.
completiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += src/cli/completion.bash
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(completiondir)'
	$(INSTALL_DATA) $(srcdir)/src/cli/completion.bash '$(DESTDIR)$(completiondir)/ndsgpu-render'
uninstall-local:
	rm -f '$(DESTDIR)$(completiondir)/ndsgpu-render'

if TESTS_BUILD
check_PROGRAMS = tests/unit
else
check-local:
	@echo "The tests need Criterion 2.4 and liblzma; install them and configure again." >&2; exit 1
endif
# GCC notes how wide_kernels.c passes its vectors, and no pragma stops that.
tests_unit_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests -Wno-psabi
tests_unit_LDADD = $(PROJECT_LIBS) $(TEST_LIBS)
tests_unit_SOURCES = \
  tests/check/insight_test.c \
  tests/check/limit_test.c \
  tests/check/list_test.c \
  tests/check/matrix_test.c \
  tests/check/policy_test.c \
  tests/check/polygon_test.c \
  tests/check/texture_test.c \
  tests/cli/batch_test.c \
  tests/cli/compare_test.c \
  tests/cli/golden_test.c \
  tests/cli/manual_test.c \
  tests/cli/output_test.c \
  tests/cli/page_test.c \
  tests/cli/report_test.c \
  tests/cli/scene_test.c \
  tests/cli/surroundings_test.c \
  tests/formats/bad_png_test.c \
  tests/formats/compression_test.c \
  tests/formats/display_list_test.c \
  tests/formats/dsa_test.c \
  tests/formats/frame_dump_test.c \
  tests/formats/fuzz_inputs_test.c \
  tests/formats/grf_test.c \
  tests/formats/gx_text_test.c \
  tests/formats/limits_test.c \
  tests/formats/nsbmd_test.c \
  tests/formats/nsbtx_test.c \
  tests/formats/png_writer_test.c \
  tests/formats/scene_file_test.c \
  tests/gpu/commands_test.c \
  tests/gpu/comparison.c tests/gpu/comparison.h \
  tests/gpu/edge_test.c \
  tests/gpu/matrix_test.c \
  tests/gpu/paths_test.c \
  tests/gpu/pixel_test.c \
  tests/gpu/polygon_test.c \
  tests/gpu/random_scene.c tests/gpu/random_scene.h \
  tests/gpu/texture_test.c \
  tests/gpu/vertex_test.c \
  tests/gpu/wide_kernels.c \
  tests/property/commands.c tests/property/commands.h \
  tests/property/engine_test.c \
  tests/property/list_test.c \
  tests/property/property.c tests/property/property.h \
  tests/scene/camera_test.c \
  tests/scene/raw_texture_test.c \
  tests/shared/antialias_test.c \
  tests/shared/assets_test.c \
  tests/shared/checks_test.c \
  tests/support/builder.c tests/support/builder.h \
  tests/support/findings.c tests/support/findings.h \
  tests/support/nitro_builder.c tests/support/nitro_builder.h \
  tests/support/rig.c tests/support/rig.h \
  tests/support/sandbox.c tests/support/sandbox.h \
  tests/support/tree.c tests/support/tree.h

# The unit tests run the fuzz targets too, on the inputs in testdata/fuzz/.
FUZZ_TARGET_FILES = \
  tests/fuzz/checks.c \
  tests/fuzz/engines.c \
  tests/fuzz/parsers.c \
  tests/fuzz/pictures.c \
  tests/fuzz/targets.c tests/fuzz/targets.h

# It links only in the build that tests/fuzz.sh configures.
EXTRA_PROGRAMS = tests/fuzzer
tests_fuzzer_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests
tests_fuzzer_LDFLAGS = -fsanitize=fuzzer
tests_fuzzer_LDADD = $(PROJECT_LIBS)
tests_fuzzer_SOURCES = tests/fuzz/main.c $(FUZZ_TARGET_FILES)
tests_unit_SOURCES += $(FUZZ_TARGET_FILES)

dist_check_SCRIPTS = tests/conformance.sh tests/threads.sh
TESTS = $(check_PROGRAMS) tests/conformance.sh
TESTED_PROGRAM = $(abs_builddir)/ndsgpu-render$(EXEEXT)
# The checkout is found through a link in the source folder, and the reference data beside it.
TESTS_ENVIRONMENT = \
  NDSGPU_PROGRAM='$(TESTED_PROGRAM)' \
  NDSGPU_SOURCE='$(abs_srcdir)' \
  NDSGPU_SHARED="$${NDSGPU_SHARED-$(abs_srcdir)/src/../../shared}"

# Slower checks, which docs/testing.md describes.
EXTRA_DIST += tests/common.sh tests/coverage.sh tests/fuzz.sh tests/install.sh tests/portability.sh
CLEANFILES += $(EXTRA_PROGRAMS) install-*.log
FUZZ_SECONDS = 600
.PHONY: check-install check-portability coverage fuzz

check-install: all dist
	$(TESTS_ENVIRONMENT) $(srcdir)/tests/install.sh $(distdir).tar.gz $(ORIGINS)

check-portability: all
	$(TESTS_ENVIRONMENT) $(srcdir)/tests/portability.sh $(VARIANTS)

coverage:
	$(TESTS_ENVIRONMENT) $(srcdir)/tests/coverage.sh

fuzz: all
	$(TESTS_ENVIRONMENT) $(srcdir)/tests/fuzz.sh $(FUZZ_SECONDS) $(FUZZ_TARGETS)

# The benchmark is built with the tests, so that it cannot fall behind the libraries.
EXTRA_PROGRAMS += tests/bench/bench
check_DATA = tests/bench/bench$(EXEEXT)
tests_bench_bench_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests
tests_bench_bench_LDADD = $(PROJECT_LIBS) -lm
tests_bench_bench_SOURCES = \
  tests/bench/main.c \
  tests/bench/peer.c tests/bench/peer.h \
  tests/bench/png_cost.c tests/bench/png_cost.h \
  tests/bench/sample.c tests/bench/sample.h
EXTRA_DIST += tests/bench/batch.sh tests/bench/run.sh

SCENES = $(srcdir)/src/../../shared/cases/bench $(srcdir)/src/../../shared/cases/sdk
.PHONY: bench bench-batch
bench: all
	@$(MAKE) $(AM_MAKEFLAGS) -s tests/bench/bench$(EXEEXT)
	@PEER='$(PEER)' SIMD='$(SIMD)' $(srcdir)/tests/bench/run.sh tests/bench/bench$(EXEEXT) $(SCENES)

bench-batch: all
	@$(srcdir)/tests/bench/batch.sh $(TESTED_PROGRAM)

distclean-local:
	rm -rf configure-*.cache coverage fuzz portability

# In a checkout these folders are links, which EXTRA_DIST would copy as links.
dist-hook:
	cp -RL $(srcdir)/docs $(srcdir)/testdata $(distdir)
