#include "recording.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define MANIFEST "manifest.json"
#define JOURNAL "journal.jsonl"
#define SUMMARY "summary.csv"
#define SAMPLES "samples.csv"
#define LOCK ".lock"
#define PARTIAL ".partial"

#define EXACT_REALS JSON_REAL_PRECISION(15)

typedef struct {
    char text[PATH_MAX];
} file_path;

static file_path inside(const char *path, const char *name) {
    file_path joined;
    if (snprintf(joined.text, sizeof joined.text, "%s/%s", path, name) >= PATH_MAX)
        fatal("%s: the path is too long", path);
    return joined;
}

static bool holds(const char *path, const char *name) {
    return access(inside(path, name).text, F_OK) == 0;
}

/* Returns 0, or why it could not. The kernel drops either kind of lock when its holder dies. */
static int lock_file(int file) {
    if (flock(file, LOCK_EX | LOCK_NB) == 0)
        return 0;
    if (errno != EWOULDBLOCK && fcntl(file, F_SETLK, &(struct flock){.l_type = F_WRLCK}) == 0)
        return 0;
    return errno;
}

static int take_lock(const char *path) {
    if (!make_folders(path, 0777))
        fatal_errno("cannot make %s", path);
    int lock = open(inside(path, LOCK).text, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock < 0)
        fatal_errno("cannot write in %s", path);
    int cause = lock_file(lock);
    if (cause == EWOULDBLOCK || cause == EACCES)
        fatal("%s: another run is writing there", path);
    if (cause != 0)
        (void)fprintf(stderr,
                      "setbench: note: %s cannot be locked (%s), so start no other run there\n",
                      path, strerror(cause));
    return lock;
}

/* A file system that cannot do this at all is no reason to stop. */
static bool reaches_disk(FILE *file) {
    return fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOSYS || errno == ENOTSUP;
}

static void close_written(FILE *file, const char *path, bool to_disk) {
    if (!file || fflush(file) != 0 || ferror(file) || (to_disk && !reaches_disk(file)) ||
        fclose(file) != 0)
        fatal("cannot write %s: %s. The finished cells are kept, and the same command goes on "
              "from them.",
              path, strerror(errno));
}

static void replace_file(const folder *f, const char *name, void (*write)(FILE *, const json_t *),
                         const json_t *content) {
    file_path partial = inside(f->path, PARTIAL), final = inside(f->path, name);
    FILE *file = fopen(partial.text, "w");
    if (file)
        write(file, content);
    close_written(file, final.text, true);
    if (rename(partial.text, final.text) != 0)
        fatal_errno("cannot write %s", final.text);
}

static void write_manifest(FILE *out, const json_t *manifest) {
    json_dumpf(manifest, out, JSON_INDENT(1) | EXACT_REALS);
    (void)fputc('\n', out);
}

static void write_record(FILE *out, const json_t *record) {
    json_dumpf(record, out, JSON_COMPACT | EXACT_REALS);
    (void)fputc('\n', out);
}

static void write_journal(FILE *out, const json_t *records) {
    for (size_t i = 0; i < json_array_size(records); i++)
        write_record(out, json_array_get(records, i));
}

/* Returns the length of the whole lines. */
static off_t read_journal(folder *f) {
    f->records = json_array();
    FILE *file = fopen(inside(f->path, JOURNAL).text, "r");
    char *line = NULL;
    size_t capacity = 0;
    off_t whole = 0;
    for (ssize_t length; file && (length = getline(&line, &capacity, file)) > 0; whole += length)
        if (line[length - 1] != '\n' ||
            json_array_append_new(f->records, json_loadb(line, (size_t)length, 0, NULL)) != 0)
            break;
    free(line);
    if (file)
        (void)fclose(file);
    f->cells = cells_of(f->records);
    return whole;
}

static json_t *read_manifest(const char *path) {
    json_error_t error;
    json_t *manifest = json_load_file(inside(path, MANIFEST).text, 0, &error);
    if (!manifest)
        fatal("%s: no readable " MANIFEST ": %s", path, error.text);
    return manifest;
}

folder folder_read(const char *path) {
    folder f = {.path = path, .lock = -1, .manifest = read_manifest(path)};
    read_journal(&f);
    return f;
}

static void move_aside(const char *path) {
    int length = (int)strlen(path);
    while (length > 1 && path[length - 1] == '/')
        length--;
    for (unsigned number = 1;; number++) {
        char *other = new_text("%.*s.%u", length, path, number);
        bool taken = access(other, F_OK) == 0;
        if (!taken && rename(path, other) != 0)
            fatal_errno("cannot move %s to %s", path, other);
        if (!taken)
            (void)fprintf(stderr, "setbench: moved the earlier results to %s\n", other);
        free(other);
        if (!taken)
            return;
    }
}

/* The manifest as it would read back, so that reals compare equal. */
static json_t *as_stored(json_t *manifest) {
    char *text = json_dumps(manifest, EXACT_REALS);
    json_decref(manifest);
    manifest = json_loads(text, 0, NULL);
    free(text);
    return manifest;
}

/* The same cells may be asked for again with another subject. Returns whether they are. */
static bool take_subject(json_t *stored, const json_t *wanted) {
    static const char *const keys[] = {"who", "against", "choice"};
    bool has_changed = false;
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        json_t *old = json_object_get(stored, keys[i]), *now = json_object_get(wanted, keys[i]);
        if (old == now || json_equal(old, now))
            continue;
        (void)(now ? json_object_set(stored, keys[i], now) : json_object_del(stored, keys[i]));
        has_changed = true;
    }
    return has_changed;
}

/* Returns the file of an adapter that both runs have, with other contents; or NULL. */
static const char *edited_adapter(const json_t *stored, const json_t *wanted) {
    json_t *old, *now;
    size_t i, j;
    json_array_foreach (json_object_get(stored, "competitors"), i, old)
        json_array_foreach (json_object_get(wanted, "competitors"), j, now)
            if (json_object_get(now, "adapter") &&
                strcmp(text_in(old, "name"), text_in(now, "name")) == 0 &&
                strcmp(text_in(json_object_get(old, "adapter"), "sha256"),
                       text_in(json_object_get(now, "adapter"), "sha256")) != 0)
                return text_in(json_object_get(now, "adapter"), "file");
    return NULL;
}

static void refuse_folder(const char *path, const char *difference, const char *adapter,
                          earlier_run_rule rule) {
    if (rule == REFUSE_AND_OFFER_TO_SET_ASIDE)
        fatal("%s holds a run that differs from this one in: %s%s. Nothing was changed. To use "
              "this folder again, add --set-aside, which first renames the earlier run; or choose "
              "another folder.",
              path, adapter ? "the adapter " : difference, adapter ? adapter : "");
    fatal("%s holds a run that differs from this one in: %s. Nothing was changed; choose "
          "another folder, or move that one away.",
          path, difference);
}

folder folder_open(const char *path, json_t *manifest, earlier_run_rule rule) {
    folder f = {.path = path, .lock = take_lock(path), .manifest = as_stored(manifest)};
    json_t *stored = holds(path, MANIFEST) ? read_manifest(path) : NULL;
    const char *difference = stored ? manifest_difference(stored, f.manifest, false) : NULL;
    if (!stored && (holds(path, SUMMARY) || holds(path, SAMPLES) || holds(path, JOURNAL)))
        difference = "having no " MANIFEST;
    if (difference) {
        unlink(inside(path, LOCK).text);
        if (rule == SET_ASIDE)
            move_aside(path);
        close(f.lock);
        if (rule != SET_ASIDE)
            refuse_folder(path, difference, edited_adapter(stored, f.manifest), rule);
        f.lock = take_lock(path);
        stored = NULL;
    }
    if (!stored || take_subject(stored, f.manifest))
        replace_file(&f, MANIFEST, write_manifest, stored ? stored : f.manifest);
    f.manifest = stored ? stored : f.manifest;
    off_t whole = read_journal(&f);
    if (holds(path, JOURNAL) && truncate(inside(path, JOURNAL).text, whole) != 0)
        fatal_errno("cannot write in %s", path);
    return f;
}

void folder_amend_manifest(folder *f, json_t *fields) {
    set_fields(f->manifest, fields);
    replace_file(f, MANIFEST, write_manifest, f->manifest);
}

void folder_add_record(folder *f, json_t *record) {
    file_path journal = inside(f->path, JOURNAL);
    FILE *file = fopen(journal.text, "a");
    if (file)
        write_record(file, record);
    close_written(file, journal.text, false);
    cells_add(f->cells, record);
    json_array_append_new(f->records, record);
}

void folder_sync(const folder *f) {
    file_path journal = inside(f->path, JOURNAL);
    close_written(fopen(journal.text, "a"), journal.text, true);
}

void folder_finish(folder *f) {
    bool is_shard = json_is_object(json_object_get(f->manifest, "shard"));
    if (!folder_is_complete(f)) {
        json_t *workloads = json_object_get(f->manifest, "workloads"), *record;
        size_t i;
        json_array_foreach (f->records, i, record)
            json_object_update(json_array_get(workloads, count_in(record, "workload_id")),
                               json_object_get(record, "input"));
        replace_file(f, SUMMARY, write_summary, f->cells);
        replace_file(f, SAMPLES, write_samples, f->cells);
        if (is_shard) /* even an empty one, for `merge` */
            replace_file(f, JOURNAL, write_journal, f->records);
        set_fields(f->manifest, outcome_of(f->records, f->cells));
        json_object_set_new(f->manifest, "complete", json_true());
        replace_file(f, MANIFEST, write_manifest, f->manifest);
    }
    if (!is_shard)
        unlink(inside(f->path, JOURNAL).text);
    folder_unlock(f);
}

void folder_unlock(const folder *f) {
    unlink(inside(f->path, LOCK).text);
    close(f->lock);
}
