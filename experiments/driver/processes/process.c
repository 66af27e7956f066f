#include "processes.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#define MEGABYTE 1048576.0
#define POLL_MILLISECONDS 50
#define EXIT_MILLISECONDS 1000
#define SECONDS_BETWEEN_NEWS 10
#define MOST_AT_ONCE 8

/* Filling each block makes it resident, so that memory from elsewhere stands out. */
#define EXACT_COUNTS "tcache:false,narenas:1,junk:alloc"

/* Either may be NULL. */
static void surround_variable(const char *name, const char *before, const char *after,
                              const char *between) {
    const char *parts[] = {before, getenv(name), after}, *all = "";
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        if (parts[i] && *parts[i])
            all = new_text("%s%s%s", all, *all ? between : "", parts[i]);
    if (*all)
        setenv(name, all, 1);
}

void prepare_for_worker(const program *code, purpose why) {
    /* Of two settings of one name, jemalloc takes the later. */
    surround_variable("MALLOC_CONF", text_in(code->facts, "heap_settings"),
                      why == TO_COUNT_MEMORY ? EXACT_COUNTS : NULL, ",");
    surround_variable("LD_LIBRARY_PATH", code->kept_libraries, NULL, ":");
    /* A huge page would make far more resident than the heap has handed out. */
    if (why == TO_COUNT_MEMORY)
        prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
}

/* Returns only if it fails. */
static void become_worker(const program *code, purpose why, int socket, pid_t parent) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(0);
    setpgid(0, 0);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* A signal to a whole job must end the driver first, or it would record a crash. */
    static const int ignored[] = {SIGINT, SIGTERM, SIGHUP, SIGTTOU};
    for (size_t i = 0; i < sizeof ignored / sizeof *ignored; i++)
        (void)signal(ignored[i], SIG_IGN);
    prepare_for_worker(code, why);
    /* What a competitor prints must stay out of the output of `setbench list`. */
    dup2(STDERR_FILENO, STDOUT_FILENO);
    int inherited = fcntl(socket, F_DUPFD, STDERR_FILENO + 1);
    fexecve(code->file, (char *[]){code->path, new_text("%d", inherited), NULL}, environ);
}

process process_start(const program *code, purpose why, budget allowed) {
    program_require_unchanged(code);
    int ends[2], report[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0 ||
        pipe2(report, O_CLOEXEC) != 0)
        fatal_errno("cannot talk to a worker");
    (void)fflush(NULL);
    pid_t parent = getpid();
    process started = {.pid = fork(), .socket = ends[0], .allowed = allowed};
    if (started.pid == 0) {
        become_worker(code, why, ends[1], parent);
        _exit(write(report[1], &errno, sizeof errno) < 0);
    }
    int cause = errno;
    close(ends[1]);
    close(report[1]);
    if (started.pid < 0 || read(report[0], &cause, sizeof cause) > 0)
        fatal("cannot start %s: %s", code->path, strerror(cause));
    close(report[0]);
    return started;
}

static double status_bytes(const process *p, const char *label) {
    return 1024 * strtod(line_after(label, "/proc/%d/status", (int)p->pid).text, NULL);
}

/* The budget is for the most that it has had resident, apart from its code and the answer key. */
static bool is_over_budget(const process *p) {
    double most = p->allowed.memory_mb * MEGABYTE, peak = status_bytes(p, "VmHWM:");
    peak = peak > 0 ? peak : status_bytes(p, "VmRSS:");
    return peak > most && peak - status_bytes(p, "RssFile:") -
                                  fmin(status_bytes(p, "RssShmem:"), (double)p->key_bytes) >
                              most;
}

static reply within_budget(const process *p, reply otherwise) {
    if (!is_over_budget(p))
        return otherwise;
    return failure_reply(OUT_OF_MEMORY, "passed the budget of %g MB", p->allowed.memory_mb);
}

static int reap(process *p) {
    int status = 0;
    kill(-p->pid, SIGKILL);
    kill(p->pid, SIGKILL); /* in case it has left its group */
    waitpid(p->pid, &status, 0);
    close(p->socket);
    p->pid = 0;
    return status;
}

static bool is_readable(const process *p, int milliseconds) {
    return poll(&(struct pollfd){.fd = p->socket, .events = POLLIN}, 1, milliseconds) > 0;
}

void process_dismiss(const process *p) {
    if (!p->pid)
        return;
    shutdown(p->socket, SHUT_WR);
    kill(-p->pid, SIGCONT);
}

void process_stop(process *p) {
    if (!p->pid)
        return;
    process_dismiss(p);
    is_readable(p, EXIT_MILLISECONDS);
    reap(p);
}

static reply cause_of_death(process *p) {
    int status = reap(p);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL) {
        /* If someone is killing the whole run, let that arrive before this is recorded. */
        poll(NULL, 0, 1000);
    }
    return reply_of_the_dead(status);
}

reply reply_of_the_dead(int status) {
    if (WIFSIGNALED(status))
        return failure_reply(CRASHED, "signal %d, %s", WTERMSIG(status),
                             strsignal(WTERMSIG(status)));
    if (WEXITSTATUS(status) == EXIT_OUT_OF_MEMORY)
        return failure_reply(OUT_OF_MEMORY, "died after an allocation failed");
    return failure_reply(CRASHED, "exited with status %d", WEXITSTATUS(status));
}

/* Returns true once the request has an answer, or has failed. */
static bool has_ended(process *p, bool is_ready, reply *answer) {
    if (is_ready) {
        union {
            reply answer;
            fact told;
        } packet;
        ssize_t length = recv(p->socket, &packet, sizeof packet, 0);
        if (length != sizeof(fact)) {
            *answer = length != sizeof(reply)      ? cause_of_death(p)
                      : packet.answer.status == OK ? within_budget(p, packet.answer)
                                                   : packet.answer;
            return true;
        }
        if (p->hear)
            p->hear(p->context, &packet.told);
        else
            p->seconds = 0;
    }
    *answer = within_budget(p, (reply){.status = OK});
    if (answer->status == OK && p->seconds > p->allowed.timeout_seconds)
        *answer = failure_reply(TIMEOUT, "no answer within %g s", p->allowed.timeout_seconds);
    return answer->status != OK;
}

/* Returns how long it has waited for a core that others had, or 0 if the kernel does not say. */
static double seconds_queued(const process *p) {
    file_line times = line_after("", "/proc/%d/schedstat", (int)p->pid);
    return strtod(times.text + strcspn(times.text, " "), NULL) / 1e9;
}

/* A busy machine is not the competitor's fault. Only a long request is worth the look. */
static double excused_seconds(process *p) {
    if (p->seconds < POLL_MILLISECONDS / 2e3)
        return 0;
    double before = p->queued;
    p->queued = seconds_queued(p);
    return before > 0 && p->queued > before ? p->queued - before : 0;
}

static void count_wait(process *p, double seconds) {
    long news_before = (long)(p->seconds / SECONDS_BETWEEN_NEWS);
    /* Time that the driver spent suspended, as after Ctrl-Z, is not the competitor's. */
    p->seconds += seconds < 1 ? seconds : 0;
    p->seconds -= fmin(seconds, excused_seconds(p));
    if (p->on_long_wait && (long)(p->seconds / SECONDS_BETWEEN_NEWS) > news_before)
        p->on_long_wait(p->context, p->seconds);
}

static void wake_with(process *p, request asked) {
    p->seconds = p->queued = 0;
    send(p->socket, &asked, sizeof asked, MSG_NOSIGNAL);
    kill(-p->pid, SIGCONT);
}

static void put_to_rest(process *p, cell_status status) {
    if (status == OK || status == UNSUPPORTED)
        kill(-p->pid, SIGSTOP);
    else if (p->pid)
        reap(p);
}

static size_t usable_cores(void) {
    cpu_set_t allowed;
    int cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
    return cores < MOST_AT_ONCE ? (size_t)cores : MOST_AT_ONCE;
}

void process_ask_each(process *const *all, size_t count, request asked, reply *answers) {
    size_t busy[MOST_AT_ONCE], working = 0, at_once = count > 1 ? usable_cores() : 1;
    struct pollfd sockets[MOST_AT_ONCE];
    for (size_t next = 0; next < count || working > 0;) {
        uint64_t start = nanoseconds();
        for (; next < count && working < at_once; next++)
            wake_with(all[busy[working++] = next], asked);
        for (size_t i = 0; i < working; i++)
            sockets[i] = (struct pollfd){.fd = all[busy[i]]->socket, .events = POLLIN};
        poll(sockets, working, POLL_MILLISECONDS);
        double slept = seconds_since(start);
        for (size_t i = working; i-- > 0;) {
            count_wait(all[busy[i]], slept);
            if (has_ended(all[busy[i]], sockets[i].revents != 0, &answers[busy[i]])) {
                put_to_rest(all[busy[i]], answers[busy[i]].status);
                busy[i] = busy[--working];
            }
        }
    }
}

reply process_ask(process *p, request asked) {
    reply answer;
    process_ask_each(&p, 1, asked, &answer);
    return answer;
}
