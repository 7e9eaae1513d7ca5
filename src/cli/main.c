#include <errno.h>
#include <string.h>

#include "cli/help.h"
#include "cli/job.h"
#include "close-stream.h"
#include "exitfail.h"
#include "report/messages.h"

/* Status 1 is kept for a check that fails. */
enum { STATUS_DONE = 0, STATUS_TROUBLE = 2 };

/* A bad input does not stop the others, but a failed write to an output that they share does. */
static bool run_jobs(const struct arguments *arguments)
{
    struct destination destination = {.paths.arguments = arguments};
    bool shared = output_is_shared(arguments);
    bool done = true;
    for (size_t i = 0; i < arguments->input_count && !destination.context.error; i++) {
        done &= job_run(arguments, arguments->inputs[i], &destination);
        if (!shared)
            destination_clear(&destination);
    }
    if (shared && !destination.context.error && !destination_finish(&destination)) {
        print_error(destination.context.error);
        done = false;
    }
    destination_clear(&destination);
    arena_free(&destination.paths.arena);
    return done;
}

static bool run(struct context *context, int argc, char **argv)
{
    struct arguments arguments;
    if (!arguments_parse(context, argc, argv, &arguments) ||
        (arguments.action < ACTION_HELP && !destination_check(context, &arguments))) {
        if (context->error)
            print_error(context->error);
        if (!context->error || argc == 1)
            fputs("Try '" PACKAGE_NAME " --help' for more information.\n", stderr);
        return false;
    }
    if (arguments.action == ACTION_HELP)
        print_help(&context->arena);
    else if (arguments.action == ACTION_VERSION)
        print_version();
    else
        return run_jobs(&arguments);
    return true;
}

int main(int argc, char **argv)
{
    static char program_name[] = PACKAGE_NAME;
    argv[0] = program_name; /* for getopt's messages */
    exit_failure = STATUS_TROUBLE;
    /* Messages and JSON are written in pieces, and must reach a shared log as whole lines. */
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    output_file_catch_signals();

    struct context context = {0};
    bool done = run(&context, argc, argv);
    if (close_stream(stdout) != 0 && done) {
        print_error(arena_printf(&context.arena,
                                 "standard output: cannot write: %s; redirect it elsewhere",
                                 errno ? strerror(errno) : "write error"));
        done = false;
    }
    arena_free(&context.arena);
    return done ? STATUS_DONE : STATUS_TROUBLE;
}
