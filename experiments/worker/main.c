/* The program around one competitor's file. It serves the driver's requests. */
#include "timing/sampler.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/shm.h>
#include <sys/socket.h>
#include <unistd.h>

/* The driver watches resident memory. A cap on address space, this many times the budget, stops a
 * runaway between two looks, or one that never touches what it takes. */
#define ADDRESS_SPACE_FACTOR 4
#define SPARE_ADDRESS_SPACE_MB 256

/* This share of the memory budget is mapped early. The rest is for a competitor that takes far more
 * than it touches. */
#define SHARE_MAPPED_EARLY 0.5

#define POPULATE_FOR_READING 22 /* This is MADV_POPULATE_READ, which older headers lack. */

typedef struct {
    int socket;
    request opened;
    competitor c;
    bench b;
    sampler samples; /* of the last operation asked for */
} worker;

/* Code that does not check malloc() crashes or aborts when it fails. */
static void on_crash(int number) {
    if (errno == ENOMEM) // NOLINT(bugprone-signal-handler,cert-sig30-c): POSIX allows errno
        _exit(EXIT_OUT_OF_MEMORY);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void catch_unless_caught(int number) {
    struct sigaction present;
    if (sigaction(number, NULL, &present) == 0 && present.sa_handler == SIG_DFL)
        (void)signal(number, on_crash);
}

static void cap_address_space(double memory_mb) {
    char pages[64] = "";
    FILE *file = fopen("/proc/self/statm", "re");
    if (file) {
        (void)!fgets(pages, sizeof pages, file);
        (void)fclose(file);
    }
    rlim_t cap = strtoull(pages, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE) +
                 ((rlim_t)(ADDRESS_SPACE_FACTOR * memory_mb + SPARE_ADDRESS_SPACE_MB) << 20);
    setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap});
}

static reply open_bench(worker *w, const request *asked) {
    const answer_key *key = shmat(asked->segment, NULL, SHM_RDONLY);
    if ((intptr_t)key == -1)
        return failure_reply(OUT_OF_MEMORY, "cannot map the sets: %s", strerror(errno));
    w->opened = *asked;
    w->c = registered_competitor(asked->competitor);
    set_range held = asked->is_timed ? key->timed : key->own;
    w->b = (bench){&w->c, key, held, .sets = calloc(held.count, sizeof(void *))};
    w->b.set_bytes = calloc(held.count, sizeof *w->b.set_bytes);
    w->b.counted = asked->counted;
    w->b.socket = w->socket;
    if (!expect_allocated(&w->b, w->b.sets && w->b.set_bytes))
        return w->b.outcome;
    if (w->c.skipped)
        return failure_reply(UNSUPPORTED, "skipped: %s", w->c.skipped);
    heap_keep_pages(asked->is_timed ? (size_t)(asked->memory_mb * SHARE_MAPPED_EARLY) << 20 : 0);
    if (asked->is_timed)
        heap_shift(asked->process);
    if (asked->memory_mb > 0) {
        cap_address_space(asked->memory_mb);
        catch_unless_caught(SIGSEGV);
        catch_unless_caught(SIGABRT);
    }
    if (!asked->is_timed)
        begin_weighing(&w->b);
    if (w->c.prepare)
        w->c.prepare(held.universe);
    return w->b.outcome;
}

static void allow_instructions(instruction_set widest) {
    instruction_set present = widest_instruction_set();
    competitor_instructions = widest < present ? widest : present;
}

static reply take_sample(worker *w, const request *asked) {
    probes_use(asked->scale);
    pin_to(asked->core);
    if (!w->samples.work.inputs.b || w->samples.work.inputs.op != asked->op) {
        sampler_free(&w->samples);
        w->samples = sampler_for(&w->b, &w->opened, asked);
    }
    reply result = sampler_take(&w->samples, asked->wait_budget);
    result.core = pinned_core();
    result.scale.floor = floor_seen();
    if (runtime_of(&w->c))
        (void)snprintf(result.runtime, sizeof result.runtime, "%s", runtime_of(&w->c));
    return result;
}

static const lone_cell *orders; /* NULL unless it runs alone */

static void switch_perf(bool is_on) {
    const char *command = is_on ? "enable\n" : "disable\n";
    char answer[8];
    if (write(orders->perf_commands, command, strlen(command)) > 0)
        (void)!read(orders->perf_answers, answer, sizeof answer);
}

static reply serve(worker *w, const request *asked) {
    if (asked->kind > OPEN && !w->b.sets)
        return failure_reply(CRASHED, "a request came before the competitor was chosen");
    if (asked->kind <= OPEN)
        allow_instructions(asked->widest);
    w->b.outcome = (reply){.status = OK};
    switch (asked->kind) {
    case DESCRIBE:
        return describe_program(w->socket);
    case CALIBRATE:
        return probes_calibrate(asked->wait_budget);
    case OPEN:
        return open_bench(w, asked);
    case BUILD_SETS:
        /* This is far quicker than a fault for each page. If the kernel lacks it, the faults do the
         * work. */
        madvise((void *)w->b.key, w->b.key->bytes, POPULATE_FOR_READING);
        /* An index that the first lookup makes is charged to `build`, and must not be charged
         * again. */
        if (bench_build_sets(&w->b))
            ask_each_set(&w->b, CONTAINS);
        break;
    case WEIGH_SETS:
        build_and_weigh_sets(&w->b);
        break;
    case CHECK_SETS:
        bench_check_sets(&w->b);
        break;
    case SAMPLE:
        return take_sample(w, asked);
    case CHECK_SHARE:
        return sampler_finish_checks(&w->samples);
    case CONFORM:
        return check_conformance(&w->b, asked->op);
    case RUN_ALONE:
        return run_alone(&w->b, asked->op, asked->wait_budget,
                         orders && orders->perf_commands ? switch_perf : NULL);
    }
    return w->b.outcome;
}

static bool receive(int socket, request *next) {
    ssize_t length;
    do
        length = recv(socket, next, sizeof *next, 0);
    while (length < 0 && errno == EINTR);
    return length == sizeof *next;
}

static int serve_alone(worker *w, const char *segment) {
    lone_cell *cell = shmat((int)strtol(segment, NULL, 10), NULL, 0);
    if ((intptr_t)cell == -1) {
        perror("This program cannot find the setbench that started it");
        return 2;
    }
    orders = cell;
    cell->has_answered = false;
    reply opened = serve(w, &cell->opening);
    cell->answer = opened.status == OK ? serve(w, &cell->work) : opened;
    cell->has_answered = true;
    return cell->answer.status != OK;
}

/* The linker's --wrap starts the program here, even if the competitor's code has a main(). */
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
int __wrap_main(int argc, char **argv) {
    static worker w;
    const char *segment = getenv(LONE_CELL_VARIABLE);
    if (argc == 1 && segment)
        return serve_alone(&w, segment);
    w.socket = argc == 2 ? (int)strtol(argv[1], NULL, 10) : -1;
    if (w.socket <= STDERR_FILENO || fcntl(w.socket, F_SETFD, FD_CLOEXEC) != 0) {
        (void)fputs("This program is part of setbench, which starts it.\n", stderr);
        return 2;
    }
    for (request next; receive(w.socket, &next);) {
        if (next.kind != SAMPLE)
            unpin();
        errno = 0;
        reply result = serve(&w, &next);
        send(w.socket, &result, sizeof result, MSG_NOSIGNAL);
    }
    return 0;
}
