#include "worker.h"

#include "clock.h"
#include "fatal.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#define MEGABYTE 1048576.0
#define POLL_MILLISECONDS 50
#define WORKER_SOCKET 3
#define EXIT_OUT_OF_MEMORY 113

/* Resident memory is the budget. A cap on address space, this many times as large, stops a
 * runaway between two looks, or one that never touches what it takes. */
#define ADDRESS_SPACE_FACTOR 4

typedef struct {
    int request, cpu;
} order;

typedef struct {
    uint64_t mapped, resident;
} footprint;

static footprint footprint_of(pid_t pid) {
    char text[128] = "", *path = new_text("/proc/%d/statm", (int)pid), *end;
    FILE *file = fopen(path, "r");
    free(path);
    if (file) {
        (void)!fgets(text, sizeof text, file);
        (void)fclose(file);
    }
    uint64_t page = (uint64_t)sysconf(_SC_PAGESIZE), mapped = strtoull(text, &end, 10);
    return (footprint){mapped * page, strtoull(end, NULL, 10) * page};
}

static bool is_over_budget(const worker *w, uint64_t resident) {
    return (double)resident > (double)w->resident_at_start + w->allowed.memory_mb * MEGABYTE;
}

static sample over_budget(const worker *w) {
    return failed_sample(OUT_OF_MEMORY, "passed the budget of %g MB", w->allowed.memory_mb);
}

/* Code that does not check malloc() crashes or aborts when it fails. */
static void on_crash(int number) {
    if (errno == ENOMEM) // NOLINT(bugprone-signal-handler,cert-sig30-c): POSIX allows errno
        _exit(EXIT_OUT_OF_MEMORY);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void confine(const worker *w, pid_t parent, uint64_t mapped) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(0);
    /* A worker must not hold the folder's lock, or another worker's socket. */
    dup2(w->socket, WORKER_SOCKET);
    closefrom(WORKER_SOCKET + 1);
    rlim_t cap = mapped + (rlim_t)((ADDRESS_SPACE_FACTOR * w->allowed.memory_mb + 256) * MEGABYTE);
    setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* A signal to the whole group must end the parent first, or it would record a crash. */
    (void)signal(SIGINT, SIG_IGN);
    (void)signal(SIGTERM, SIG_IGN);
    (void)signal(SIGHUP, SIG_IGN);
    (void)signal(SIGSEGV, on_crash);
    (void)signal(SIGABRT, on_crash);
}

static _Noreturn void serve(const worker *w, request_handler *handle, void *context) {
    for (order next; recv(WORKER_SOCKET, &next, sizeof next, 0) == sizeof next;) {
        if (next.cpu >= 0) {
            cpu_set_t only;
            CPU_ZERO(&only);
            CPU_SET((size_t)next.cpu, &only);
            sched_setaffinity(0, sizeof only, &only);
        }
        errno = 0;
        sample result = handle(context, next.request);
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        if (result.status == OK && is_over_budget(w, (uint64_t)usage.ru_maxrss * 1024))
            result = over_budget(w);
        send(WORKER_SOCKET, &result, sizeof result, MSG_NOSIGNAL);
    }
    _exit(0);
}

worker worker_start(request_handler *handle, void *context, budget allowed) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends) != 0)
        fatal_errno("cannot talk to a worker");
    (void)fflush(NULL);
    pid_t parent = getpid();
    footprint inherited = footprint_of(parent);
    worker w = {fork(), ends[0], allowed, inherited.resident};
    if (w.pid < 0)
        fatal_errno("cannot start a worker");
    if (w.pid == 0) {
        w.socket = ends[1];
        confine(&w, parent, inherited.mapped);
        serve(&w, handle, context);
    }
    close(ends[1]);
    return w;
}

static int reap(worker *w) {
    int status = 0;
    kill(w->pid, SIGKILL);
    waitpid(w->pid, &status, 0);
    close(w->socket);
    w->pid = 0;
    return status;
}

void worker_stop(worker *w) {
    if (w->pid)
        reap(w);
}

static sample cause_of_death(worker *w) {
    int status = reap(w);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL) {
        /* If someone is killing the whole run, let that arrive before this is recorded. */
        poll(NULL, 0, 1000);
    }
    if (WIFSIGNALED(status))
        return failed_sample(CRASHED, "signal %d, %s", WTERMSIG(status),
                             strsignal(WTERMSIG(status)));
    if (WEXITSTATUS(status) == EXIT_OUT_OF_MEMORY)
        return failed_sample(OUT_OF_MEMORY, "died after an allocation failed");
    return failed_sample(CRASHED, "exited with status %d", WEXITSTATUS(status));
}

static sample await_reply(worker *w) {
    for (double waited = 0;;) {
        uint64_t start = nanoseconds();
        struct pollfd watched = {.fd = w->socket, .events = POLLIN};
        if (poll(&watched, 1, POLL_MILLISECONDS) > 0) {
            sample result;
            return recv(w->socket, &result, sizeof result, 0) == sizeof result ? result
                                                                               : cause_of_death(w);
        }
        if (is_over_budget(w, footprint_of(w->pid).resident))
            return over_budget(w);
        /* Time spent suspended, as after Ctrl-Z, is not the competitor's. */
        double slept = seconds_since(start);
        waited += slept < 1 ? slept : 0;
        if (waited > w->allowed.timeout_seconds)
            return failed_sample(TIMEOUT, "no answer within %g s", w->allowed.timeout_seconds);
    }
}

sample worker_ask(worker *w, int request, int cpu) {
    send(w->socket, &(order){request, cpu}, sizeof(order), MSG_NOSIGNAL);
    sample result = await_reply(w);
    if (result.status != OK)
        worker_stop(w);
    return result;
}
