#include "report/output_file.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/path.h"
#include "close-stream.h"

static const char *volatile pending_path;

static void remove_pending(int signal_number)
{
    if (pending_path)
        unlink(pending_path);
    raise(signal_number);
}

void output_file_catch_signals(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
        struct sigaction action;
        if (sigaction(fatal[i], NULL, &action) != 0 || action.sa_handler == SIG_IGN)
            continue;
        action.sa_handler = remove_pending;
        action.sa_flags = (int)SA_RESETHAND;
        sigaction(fatal[i], &action, NULL);
    }
    signal(SIGXFSZ, SIG_IGN);
}

static const char *remedy_for(int error)
{
    if (error == ENOSPC || error == EDQUOT || error == EFBIG)
        return "free some space, or write elsewhere";
    return error == ENOENT ? "create the folder first" : "choose another place with -o";
}

bool output_file_fail(struct context *context, struct output_file *file)
{
    int error = errno;
    output_file_discard(file);
    return FAIL(context, in_file(file->name), "cannot write: %s; %s", strerror(error),
                remedy_for(error));
}

static mode_t default_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(struct arena *arena, struct output_file *file, mode_t mode)
{
    /* A symbolic link stays, and what it points to is replaced. */
    char *target = realpath(file->name, NULL);
    if (target)
        file->final_path = arena_adopt(arena, target, strlen(target));

    char *path = arena_printf(arena, "%s.ndsgpu-XXXXXX", path_folder(arena, file->final_path));
    int descriptor = mkstemp(path);
    if (descriptor < 0)
        return NULL;
    pending_path = file->temporary_path = path;
    /* Some file systems, such as a flash card's, have no modes to set. */
    (void)fchmod(descriptor, mode);
    FILE *stream = fdopen(descriptor, "wb");
    if (!stream)
        close(descriptor);
    return stream;
}

bool output_file_open(struct context *context, const char *path, struct output_file *file)
{
    *file = (struct output_file){.name = path, .final_path = path};
    struct stat status;
    if (strcmp(path, "-") == 0) {
        file->name = "standard output";
        file->stream = stdout;
    } else if (stat(path, &status) != 0) {
        file->stream = open_temporary(&context->arena, file, default_mode());
    } else if (S_ISREG(status.st_mode)) {
        file->stream = open_temporary(&context->arena, file, status.st_mode & 0777);
    } else {
        file->stream = fopen(path, "wb");
    }
    return file->stream || output_file_fail(context, file);
}

bool output_file_commit(struct context *context, struct output_file *file)
{
    FILE *stream = file->stream;
    file->stream = NULL;
    bool failed =
        stream == stdout ? fflush(stdout) != 0 || ferror(stdout) : close_stream(stream) != 0;
    if (failed || (file->temporary_path && rename(file->temporary_path, file->final_path) != 0))
        return output_file_fail(context, file);
    pending_path = file->temporary_path = NULL;
    return true;
}

void output_file_discard(struct output_file *file)
{
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (file->temporary_path)
        unlink(file->temporary_path);
    file->stream = NULL;
    pending_path = file->temporary_path = NULL;
}

bool output_make_folders(struct context *context, const char *path)
{
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *folder = arena_strndup(&context->arena, path, (size_t)(slash - path));
        if (!path_is_folder(folder) && mkdir(folder, 0777) != 0 && errno != EEXIST)
            return FAIL(context, in_file(folder), "cannot create the folder: %s; %s",
                        strerror(errno), remedy_for(errno));
    }
    return true;
}
