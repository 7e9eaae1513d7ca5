libndsrender_a_SOURCES += \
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
  src/check/policy.c src/check/policy.h \
  src/check/probe.c src/check/probe.h \
  src/check/raster_load.c src/check/raster_load.h \
  src/check/scanline_time.c src/check/scanline_time.h \
  src/check/shape_rules.c src/check/shape_rules.h \
  src/check/stack_rules.c src/check/stack_rules.h \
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
  src/cli/bench.c src/cli/bench.h \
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
  src/scene/video_memory.c src/scene/video_memory.h \
  src/scene/vram.c src/scene/vram.h

tests_unit_SOURCES += \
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

completiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += src/cli/completion.bash
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(completiondir)'
	$(INSTALL_DATA) $(srcdir)/src/cli/completion.bash '$(DESTDIR)$(completiondir)/ndsgpu-render'
uninstall-local:
	rm -f '$(DESTDIR)$(completiondir)/ndsgpu-render'

dist_man_MANS += man/ndsgpu-checks.7
EXTRA_DIST += tests/threads.sh

EXTRA_DIST += tests/bench/batch.sh
.PHONY: bench-batch
bench-batch: ndsgpu-render$(EXEEXT)
	$(SHELL) $(srcdir)/tests/bench/batch.sh ./ndsgpu-render$(EXEEXT)
