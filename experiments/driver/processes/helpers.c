#include "processes.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* It finds the package at home, and never a folder of the same name where the user stands. */
static const char start_plots[] = "import sys; sys.version_info < (3, 9) and sys.exit(127); "
                                  "sys.path[:] = [sys.argv.pop(1)] + list(filter(None, sys.path)); "
                                  "from plots.commands import main; sys.exit(main(*sys.argv[1:]))";

const char *own_folder(void) {
    static char *folder;
    if (folder)
        return folder;
    if (!(folder = realpath(OWN_PROGRAM, NULL)))
        fatal_errno("cannot find setbench's own folder");
    *strrchr(folder, '/') = '\0';
    return folder;
}

/* Returns the first line of that file beside setbench, or NULL. */
static const char *setting_named(const char *name) {
    file_line line = line_after("", "%s/%s", own_folder(), name);
    return line.is_found ? new_text("%s", line.text) : NULL;
}

const char *path_at_home(const char *name) {
    static const char *home;
    if (!home && !(home = setting_named("home")))
        return NULL;
    char *path =
        *home == '/' ? new_text("%s/%s", home, name) : new_text("%s/%s", own_folder(), name);
    return access(path, F_OK) == 0 ? path : (free(path), NULL);
}

static const int stopping[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
#define STOPPING_COUNT (sizeof stopping / sizeof *stopping)

static volatile sig_atomic_t helper_group, stopped_by;

static void stop_helper(int number) {
    stopped_by = number;
    kill(-helper_group, SIGTERM);
}

static _Noreturn void become_helper(const char *const *words, const char *input) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    (void)signal(SIGTTOU, SIG_IGN);
    int file = memfd_create("input", 0);
    if (file < 0 || dprintf(file, "%s", input ? input : "") < 0 || lseek(file, 0, SEEK_SET) != 0 ||
        dup2(file, STDIN_FILENO) < 0) {
        perror("setbench: cannot start a helper");
        _exit(1);
    }
    execvp(*words, (char *const *)words);
    _exit(NO_PYTHON);
}

int run_helper(const char *const *words, const char *input) {
    (void)fflush(NULL);
    pid_t child = fork();
    if (child == 0)
        become_helper(words, input);
    if (child < 0)
        fatal_errno("cannot start %s", *words);
    setpgid(child, child);
    helper_group = child;
    struct sigaction before[STOPPING_COUNT];
    for (size_t i = 0; i < STOPPING_COUNT; i++)
        if (sigaction(stopping[i], NULL, &before[i]) == 0 && before[i].sa_handler != SIG_IGN)
            sigaction(stopping[i], &(struct sigaction){.sa_handler = stop_helper}, NULL);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    for (size_t i = 0; i < STOPPING_COUNT; i++)
        sigaction(stopping[i], &before[i], NULL);
    if (stopped_by && signal(stopped_by, SIG_DFL) != SIG_ERR)
        (void)raise(stopped_by);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

/* The build has found the Python that sees the system's packages. */
static const char *python(void) {
    const char *asked = getenv("PYTHON"), *found = asked && *asked ? NULL : setting_named("python");
    return asked && *asked                                        ? asked
           : found && (*found != '/' || access(found, X_OK) == 0) ? found
                                                                  : "python3";
}

int run_plots(const char *const *words, json_t *input) {
    char *text = json_dumps(input, 0);
    size_t count = 0;
    while (words[count])
        count++;
    const char *start[] = {python(), getenv("PYTHONPYCACHEPREFIX") ? "-u" : "-Bu", "-c",
                           start_plots, path_at_home(".")};
    size_t leading = sizeof start / sizeof *start;
    const char **all = new_array(leading + count, sizeof *all);
    memcpy(all, start, sizeof start);
    memcpy(all + leading, words, count * sizeof *words);
    int status = path_at_home("plots") ? run_helper(all, text) : NO_PYTHON;
    free(all);
    free(text);
    json_decref(input);
    return status;
}

int require_plots(const char *const *words, json_t *input) {
    int status = run_plots(words, input);
    if (status == NO_PYTHON)
        fatal(path_at_home("plots") ? NEEDS_PYTHON : NEEDS_HOME);
    return status;
}
