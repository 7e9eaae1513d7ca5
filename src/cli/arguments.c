#include "cli/arguments.h"

#include <getopt.h>
#include <string.h>

#include "cli/assign.h"

/* getopt's value for a long option is this, plus twice its place in the table, plus 1 for no-. */
enum { FIRST_LONG_CODE = 256 };

struct getopt_tables {
    struct option *long_options;
    size_t count;
    const char *letters;
};

static int argument_rule(const struct option_spec *spec)
{
    if (spec->optional || spec->kind == VALUE_SWITCH)
        return optional_argument;
    return spec->argument ? required_argument : no_argument;
}

static struct getopt_tables make_tables(struct arena *arena)
{
    struct getopt_tables tables = {.letters = ""};
    for (const struct option_spec *spec = option_table; spec->name; spec++) {
        int code = FIRST_LONG_CODE + 2 * (int)(spec - option_table);
        if (!spec->help)
            continue;
        ARENA_APPEND(arena, tables.long_options, tables.count,
                     (struct option){spec->name, argument_rule(spec), NULL, code});
        if (option_has_negation(spec))
            ARENA_APPEND(arena, tables.long_options, tables.count,
                         (struct option){arena_printf(arena, "no-%s", spec->name), no_argument,
                                         NULL, code + 1});
        if (spec->letter)
            tables.letters = arena_printf(arena, "%s%c%s", tables.letters, spec->letter,
                                          spec->argument ? ":" : "");
    }
    ARENA_APPEND(arena, tables.long_options, tables.count, (struct option){0});
    return tables;
}

static const struct option_spec *spec_for(int code)
{
    if (code >= FIRST_LONG_CODE)
        return &option_table[(code - FIRST_LONG_CODE) / 2];
    for (const struct option_spec *spec = option_table; spec->name; spec++)
        if (spec->letter == code)
            return spec;
    return NULL;
}

static bool choose_action(struct context *context, const struct option_spec *spec,
                          struct arguments *arguments)
{
    enum action action = (enum action)spec->id;
    if (arguments->action != ACTION_RENDER && arguments->action != action && action < ACTION_HELP)
        return FAIL(context, in_file(NULL), "--%s cannot go with another action; choose one",
                    spec->name);
    arguments->action = action;
    return true;
}

static bool take_option(struct context *context, int code, struct arguments *arguments)
{
    const struct option_spec *spec = spec_for(code);
    if (!spec)
        return false;
    if (spec->kind == VALUE_ACTION)
        return choose_action(context, spec, arguments);
    const char *text = optarg ? optarg : "yes";
    if (spec->kind == VALUE_OUTPUT) {
        arguments->output = strcmp(text, "/dev/stdout") == 0 ? "-" : text;
        return *text ||
               FAIL(context, in_file(NULL), "--output is empty; give a file, a folder or -");
    }
    struct assignment to = {context, &arguments->settings, ORIGIN_COMMAND_LINE, in_file(NULL)};
    return assign_option(&to, spec, code >= FIRST_LONG_CODE && code % 2 ? "no" : text);
}

static bool check_combination(struct context *context, const struct arguments *arguments)
{
    struct place nowhere = in_file(NULL);
    if (arguments->input_count == 0)
        return FAIL(context, nowhere, "no input; name a display list, scene, model or texture");
    if (arguments->action == ACTION_ASSEMBLE && !arguments->output)
        return FAIL(context, nowhere, "--assemble has nowhere to write; add -o FILE");
    if (arguments->action != ACTION_PRINT_SCENE)
        return true;
    if (arguments->input_count > 1)
        return FAIL(context, nowhere, "--print-scene prints one scene; name one input");
    if (arguments->output && strcmp(arguments->output, "-") == 0)
        return FAIL(context, nowhere, "--print-scene uses standard output; give -o a file");
    return true;
}

bool arguments_parse(struct context *context, int argc, char **argv, struct arguments *arguments)
{
    struct getopt_tables tables = make_tables(&context->arena);
    *arguments = (struct arguments){0};
    for (int code;
         (code = getopt_long(argc, argv, tables.letters, tables.long_options, NULL)) != -1;) {
        if (!take_option(context, code, arguments))
            return false;
        if (arguments->action >= ACTION_HELP)
            return true;
    }
    arguments->inputs = argv + optind;
    arguments->input_count = (size_t)(argc - optind);
    return check_combination(context, arguments);
}
