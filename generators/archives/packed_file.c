#include "archives.h"

#include <errno.h>
#include <sys/stat.h>

#define FREE_EXPANSION_BYTES ((uint64_t)64 << 20)
#define MOST_EXPANSION 250

static bool pull_packed(source *s, void *into, size_t most, size_t *count, failure *why) {
    packed_file *f = s->context;
    uint64_t left = f->position < f->end ? f->end - f->position : 0;
    *count = fread(into, 1, most < left ? most : left, f->file);
    f->consumed += *count;
    f->position += *count;
    return !ferror(f->file) || FAIL(why, "%s: %s", s->name, strerror(errno));
}

bool packed_open(packed_file *f, const char *path, failure *why) {
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL(why, "%s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return FAIL(why, "%s: not an ordinary file, which it must be, since it is read twice",
                    path);
    *f = (packed_file){fopen(path, "rbe"),
                       {.pull = pull_packed, .context = f, .name = path},
                       .end = (uint64_t)status.st_size};
    return f->file || FAIL(why, "%s: %s", path, strerror(errno));
}

void packed_close(packed_file *f) { (void)fclose(f->file); }

int64_t packed_seek(packed_file *f, int64_t offset, int whence) {
    offset += (int64_t)(whence == SEEK_END ? f->end : whence == SEEK_CUR ? f->position : 0);
    if (fseeko(f->file, offset, SEEK_SET) != 0)
        return -1;
    f->bytes.replayed = f->bytes.peeked;
    f->bytes.ended = false;
    f->position = (uint64_t)offset;
    return offset;
}

bool packed_count_output(packed_file *f, unpacking_stage stage, size_t count, const char *name,
                         failure *why) {
    f->produced[stage] += count;
    return f->produced[stage] <= FREE_EXPANSION_BYTES + MOST_EXPANSION * f->consumed ||
           FAIL(why,
                "%s: it expands more than %d times, which is the limit; if it is real data, "
                "unpack it first",
                name, MOST_EXPANSION);
}
