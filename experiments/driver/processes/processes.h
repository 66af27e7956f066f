/* The programs that setbench starts: a worker for each competitor, and helpers such as Python. */
#ifndef DRIVER_PROCESSES_H
#define DRIVER_PROCESSES_H

#include "experiments/driver/answers/answers.h"
#include "experiments/driver/system.h"
#include "experiments/protocol/messages.h"

#include <sched.h>
#include <stdbool.h>
#include <sys/types.h>

/* helpers.c: What lies beside setbench, and the scripts among that which it starts. */

#define OWN_PROGRAM "/proc/self/exe"

/* The folder of setbench itself, which holds the workers. */
const char *own_folder(void);

/* A file of the sources, or of their installed copy. NULL if setbench was copied without that. */
const char *path_at_home(const char *name);

#define NEEDS_HOME                                                                               \
    "this needs the plots and definitions, which the file `home` beside setbench does not lead " \
    "to; `make install-setbench` installs them"

/* Returns its exit status. `input` may be NULL. A signal to setbench ends all that it started. */
int run_helper(const char *const *words, const char *input);

/* Does the same for a function of plots/commands.py, whose main() says what the words are. It frees
 * the input, which may be NULL. It returns NO_PYTHON if Python or the plots are missing. */
int run_plots(const char *const *words, json_t *input);

/* Does the same, but ends the program if Python or the plots are missing. */
int require_plots(const char *const *words, json_t *input);

#define NO_PYTHON 127
#define NEEDS_PYTHON                                                                            \
    "this needs Python 3.9 or later, on PATH or in PYTHON. As root, this installs it: apt-get " \
    "install python3"

/* cores.c: The cores that a run uses. */

/* Narrows `cores` to those of one kind, the fastest among them, and then to those that share a last
 * cache, with `present` if it is among them. Returns the kind, or NULL if all cores are alike.
 * `devices` is /sys/devices. */
const char *choose_cores(cpu_set_t *cores, int present, const char *devices);

/* Holds this process, and so its workers, to such cores. */
const char *keep_to_like_cores(void);

/* The time for which a hypervisor has kept this process's cores waiting, since they started. */
double stolen_seconds(void);

/* program.c: A worker's program: one competitor file, linked on its own. */

typedef struct {
    char *path;
    int file;          /* held open, so that a rebuild cannot change a run that is under way */
    json_t *libraries; /* the shared ones: by path, what stat() said at the start */
    json_t *facts;     /* They are what the program has said of itself, such as its compiler. */
    unsigned competitor_count;
    bool is_built_in;
    json_t *origin;             /* of one that --adapter built; otherwise NULL */
    json_t *kept;               /* what `setbench keep` recorded of it; otherwise NULL */
    const char *kept_libraries; /* their folder */
} program;

/* The programs that the build listed in workers/, beside setbench. Sets their count. */
program *open_programs(size_t *count);

/* Compiles the adapter afresh. The program's `path` is that of the adapter, and the program itself
 * exists only as its open `file`. */
program build_adapter(const char *path);

/* These are the endings of the languages that have a template. The list ends with NULL. */
extern const char *const adapter_endings[];

void program_add_library(program *p, const char *path);

/* Ends setbench if a shared library has been replaced, since rows of two builds must not mix. */
void program_require_unchanged(const program *p);

/* A SHA-256 over the program and its libraries. */
json_t *program_fingerprint(const program *p);

/* A SHA-256 over setbench, the programs and their libraries, so that any change of code shows. */
json_t *fingerprint_of(const program *programs, size_t count);

/* kept.c: Builds that `setbench keep` has frozen, in a folder of the one where the user stands. */

#define KEPT_FOLDER ".setbench"

/* Adds them to the array. */
program *with_kept_programs(program *programs, size_t *count);

/* Copies the program, and the shared libraries that are not the system's. */
void keep_program(const program *code, const char *name, const char *label);

/* process.c: A freshly started worker, under a time and a memory budget. */

typedef struct {
    double timeout_seconds; /* for one request */
    double memory_mb;       /* resident, apart from the code and the answer key */
} budget;

typedef struct {
    pid_t pid; /* 0 when there is no process */
    int socket;
    budget allowed;
    uint64_t key_bytes;
    double seconds;                                      /* that its latest request has taken */
    double queued;                                       /* seconds in all, as last read */
    void (*hear)(void *context, const fact *told);       /* for DESCRIBE */
    void (*on_long_wait)(void *context, double seconds); /* called now and then; or NULL */
    void *context;
} process;

/* To count memory exactly, jemalloc runs without its thread caches, and is then too slow to time.
 */
typedef enum { TO_TIME, TO_COUNT_MEMORY } purpose;

static inline purpose purpose_of(operation op) {
    return measures_memory(op) ? TO_COUNT_MEMORY : TO_TIME;
}

/* Call this in a new process, before it becomes that program. */
void prepare_for_worker(const program *code, purpose why);

/* Describes the end of a worker, from the status that waitpid() gave. */
reply reply_of_the_dead(int status);

process process_start(const program *code, purpose why, budget allowed);

/* Between requests the process is suspended, so that its threads disturb no other's samples. Any
 * reply but OK and UNSUPPORTED ends it. */
reply process_ask(process *p, request asked);

/* Asks several processes at once, one on each usable core. Never use it for timed work. */
void process_ask_each(process *const *all, size_t count, request asked, reply *answers);

/* Tells it to end, and does not wait. Several can then end at once, before process_stop() of each.
 */
void process_dismiss(const process *p);

/* Lets it run its destructors first. Accepts a process that has ended. */
void process_stop(process *p);

/* competitors.c: The competitors of this build, in order of name, as their programs describe them.
 */

#define MAX_COMPETITORS 128

typedef struct {
    json_t *facts;              /* These are the fields of its entry in the manifest. */
    const char *name, *skipped; /* They are two of those. The second is NULL if it can run. */
    uint32_t max_value;         /* 0 for any */
    operation_set provided;
    const program *code;
    uint32_t number; /* within its program */
} competitor_info;

/* Builds the adapters, which end with NULL, asks every program, and validates the answers. Call it
 * before the rest. */
void competitors_load(budget allowed, instruction_set widest, const char *const *adapters);

size_t competitor_count(void);
const competitor_info *competitor_at(size_t index);
size_t competitor_index(const char *name); /* competitor_count() if there is none */

/* Returns a new list. `chosen` has a flag for each competitor, or is NULL for all. */
json_t *competitor_names(const bool *chosen);

const char *competitors_allocator(void);
json_t *competitors_fingerprint(void);

bool is_fit_as_a_name(const char *text);
#define RULE_OF_NAMES \
    "must begin with a lower-case letter or a digit, and hold only those, '-' and '_'"

/* Returns why the competitor cannot do the operation on these sets, or else OK. */
reply objection_to(const competitor_info *who, const answer_key *key, operation op);

/* The request that makes its program become it, on an answer key. */
request opening_for(const competitor_info *who, const shared_key *key, purpose why,
                    request settings);

/* Sends that to a process of its program. */
reply open_competitor(process *started, const competitor_info *who, const shared_key *key,
                      purpose why, request settings);

/* Starts its program first. */
reply start_competitor(process *started, const competitor_info *who, const shared_key *key,
                       purpose why, budget allowed, request settings);

#endif
