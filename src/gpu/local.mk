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
  src/gpu/geometry/texcoord.h \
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
  src/gpu/raster/texture.c src/gpu/raster/texture.h \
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
  src/gpu/registers.h

tests_unit_SOURCES += \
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
  tests/gpu/wide_kernels.c

# GCC notes how wide_kernels.c passes its vectors, and no pragma stops that.
tests_unit_CFLAGS += -Wno-psabi

# Built with the tests, so that it cannot fall behind the libraries.
EXTRA_PROGRAMS += tests/bench/bench
check_DATA = tests/bench/bench$(EXEEXT)
tests_bench_bench_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests
tests_bench_bench_LDADD = $(PROJECT_LIBS) -lm
tests_bench_bench_SOURCES = \
  tests/bench/main.c \
  tests/bench/peer.c tests/bench/peer.h \
  tests/bench/png_cost.c tests/bench/png_cost.h \
  tests/bench/sample.c tests/bench/sample.h
EXTRA_DIST += tests/bench/run.sh

SCENES = $(srcdir)/src/../../shared/cases/bench $(srcdir)/src/../../shared/cases/sdk
.PHONY: bench
bench: all
	@$(MAKE) $(AM_MAKEFLAGS) -s tests/bench/bench$(EXEEXT)
	@PEER='$(PEER)' SIMD='$(SIMD)' $(srcdir)/tests/bench/run.sh tests/bench/bench$(EXEEXT) $(SCENES)
