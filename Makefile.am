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

# Everything else but main, so that the tests can link it.
noinst_LIBRARIES += libndsrender.a
libndsrender_a_CFLAGS = $(PROJECT_CFLAGS)
libndsrender_a_SOURCES = \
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
  src/formats/texture.h

dist_man_MANS = man/ndsgpu-render.1 man/ndsgpu-scene.5 man/ndsgpu-gx.5

if TESTS_BUILD
check_PROGRAMS = tests/unit
else
check-local:
	@echo "The tests need Criterion 2.4 and liblzma; install them and configure again." >&2; exit 1
endif
tests_unit_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests
tests_unit_LDADD = $(PROJECT_LIBS) $(TEST_LIBS)
tests_unit_SOURCES = \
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
  tests/property/commands.c tests/property/commands.h \
  tests/property/engine_test.c \
  tests/property/list_test.c \
  tests/property/property.c tests/property/property.h

# The unit tests run the fuzz targets too, on the inputs in testdata/fuzz/.
FUZZ_TARGET_FILES = \
  tests/fuzz/checks.c \
  tests/fuzz/engines.c \
  tests/fuzz/parsers.c \
  tests/fuzz/targets.c tests/fuzz/targets.h

# It links only in the build that tests/fuzz.sh configures.
EXTRA_PROGRAMS = tests/fuzzer
tests_fuzzer_CFLAGS = $(PROJECT_CFLAGS) -I$(srcdir)/tests
tests_fuzzer_LDFLAGS = -fsanitize=fuzzer
tests_fuzzer_LDADD = $(PROJECT_LIBS)
tests_fuzzer_SOURCES = tests/fuzz/main.c $(FUZZ_TARGET_FILES)
tests_unit_SOURCES += $(FUZZ_TARGET_FILES)

dist_check_SCRIPTS = tests/conformance.sh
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

distclean-local:
	rm -rf configure-*.cache coverage fuzz portability

# In a checkout these folders are links, which EXTRA_DIST would copy as links.
dist-hook:
	cp -RL $(srcdir)/docs $(srcdir)/testdata $(distdir)

include src/local.mk
include src/gpu/local.mk
