#include "debugging.h"

#include <errno.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define NOT_FOUND 127

/* From Linux 5.10 on, `perf record` and `perf stat` can be switched on and off through pipes. */
static bool is_switchable_perf(char *const *tool) {
    if (!tool[0] || !tool[1] || strcmp(base_name(tool[0]), "perf") != 0 ||
        (strcmp(tool[1], "record") != 0 && strcmp(tool[1], "stat") != 0))
        return false;
    static const char asks[] = "\"$0\" \"$1\" -h 2>&1 | grep -q -e --control";
    return run_helper((const char *[]){"sh", "-c", asks, tool[0], tool[1], NULL}, NULL) == 0;
}

static const char **words_for(const char *executable, char *const *tool, lone_cell *cell) {
    size_t count = 0, given = 0;
    while (tool[given])
        given++;
    const char **words = new_array(given + 3, sizeof *words);
    int commands[2], answers[2];
    if (is_switchable_perf(tool) && pipe(commands) == 0 && pipe(answers) == 0) {
        words[count++] = *tool++;
        words[count++] = *tool++;
        words[count++] = "--delay=-1";
        words[count++] = new_text("--control=fd:%d,%d", commands[0], answers[1]);
        cell->perf_commands = commands[1];
        cell->perf_answers = answers[0];
    }
    while (*tool)
        words[count++] = *tool++;
    words[count] = executable;
    return words;
}

/* A tool needs a path, which the program of an adapter lacks. This copies it into `folder`. */
static char *copy_for_tool(const program *code, const char *folder) {
    char *path = new_text("%s/%s-worker", folder, base_name(code->path));
    if (!copy_to_new_file(code->file, path, 0700))
        fatal_errno("cannot write %s", path);
    return path;
}

reply run_lone_worker(const program *code, request opening, request work, char *const *tool,
                      int *status) {
    int segment, ended = 0;
    lone_cell *cell = map_new_segment(sizeof *cell, &segment);
    *cell = (lone_cell){opening, .work = work};
    char *folder = code->origin ? new_temporary_folder() : NULL;
    char *executable = folder ? copy_for_tool(code, folder) : new_text("%s", code->path);
    const char **words = words_for(executable, tool, cell);
    (void)fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        prepare_for_worker(code, purpose_of(work.op));
        setenv(LONE_CELL_VARIABLE, new_text("%d", segment), 1);
        execvp(*words, (char *const *)words);
        (void)fprintf(stderr, "setbench: cannot start %s: %s\n", *words, strerror(errno));
        _exit(NOT_FOUND);
    }
    if (child < 0)
        fatal_errno("cannot start %s", *words);
    free((void *)words);
    void (*before)(int) = signal(SIGINT, SIG_IGN); /* Ctrl-C is for the debugger */
    while (waitpid(child, &ended, 0) < 0 && errno == EINTR)
        continue;
    if (folder)
        remove_folder(folder);
    free(folder);
    free(executable);
    (void)signal(SIGINT, before);
    if (WIFSIGNALED(ended) && WTERMSIG(ended) == SIGINT)
        (void)raise(SIGINT);
    *status = WIFEXITED(ended) ? WEXITSTATUS(ended) : 128 + WTERMSIG(ended);
    if (cell->has_answered)
        return cell->answer;
    if (*status == NOT_FOUND)
        exit(EXIT_FAILURE);
    return *tool && WIFEXITED(ended)
               ? failure_reply(CRASHED, "it did not come to its end under %s", *tool)
               : reply_of_the_dead(ended);
}
