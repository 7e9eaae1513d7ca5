libndsrender_a_SOURCES += \
  src/base/arena.c src/base/arena.h \
  src/base/checks.c src/base/checks.h \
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

tests_unit_SOURCES += \
  tests/cli/golden_test.c \
  tests/cli/output_test.c \
  tests/cli/report_test.c \
  tests/cli/scene_test.c \
  tests/scene/camera_test.c \
  tests/scene/raw_texture_test.c \
  tests/shared/antialias_test.c \
  tests/shared/assets_test.c \
  tests/support/builder.c tests/support/builder.h \
  tests/support/nitro_builder.c tests/support/nitro_builder.h \
  tests/support/rig.c tests/support/rig.h \
  tests/support/sandbox.c tests/support/sandbox.h
