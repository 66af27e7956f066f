/* The entries of zip and tar archives. */
#include "archives.h"

#include <archive.h>
#include <archive_entry.h>
#include <limits.h>
#include <locale.h>

/* Room for the record that ends a zip archive, with the longest comment. */
#define ZIP_END_BYTES 22
#define ZIP64_END_BYTES 76
#define BLOCK_BYTES (ZIP_END_BYTES + 65535)

typedef struct {
    packed_file *f;
    source *from;
    failure cause; /* of a failure to read `from`; otherwise empty */
    struct archive *archive;
    size_t kept; /* in the block, which holds the last that were read */
    char block[2 * BLOCK_BYTES];
} open_archive;

static bool refuse_archive(const open_archive *a, const char *name, const char *otherwise,
                           failure *why) {
    const char *cause = archive_error_string(a->archive);
    if (*a->cause.message)
        return FAIL(why, "%s", a->cause.message);
    cause = cause && *cause ? cause : otherwise;
    return FAIL(why, "%s: damaged or unreadable: %.*s", name, (int)strcspn(cause, "\n"), cause);
}

static bool pull_entry(source *s, void *into, size_t most, size_t *count, failure *why) {
    open_archive *a = s->context;
    la_ssize_t got = archive_read_data(a->archive, into, most < BLOCK_BYTES ? most : BLOCK_BYTES);
    *count = got < 0 ? 0 : (size_t)got;
    return got < 0 ? refuse_archive(a, s->name, "it is cut short", why)
                   : packed_count_output(a->f, ENTRIES, *count, s->name, why);
}

static la_ssize_t feed_archive(struct archive *archive, void *context, const void **block) {
    (void)archive;
    open_archive *a = context;
    size_t count, older = a->kept < BLOCK_BYTES ? a->kept : BLOCK_BYTES;
    *block = (char *)memmove(a->block, a->block + a->kept - older, older) + older;
    bool ok = source_read(a->from, a->block + older, BLOCK_BYTES, &count, &a->cause);
    a->kept = older + count;
    return ok ? (la_ssize_t)count : -1;
}

static la_int64_t seek_file(struct archive *archive, void *context, la_int64_t offset, int whence) {
    (void)archive;
    int64_t position = packed_seek(((open_archive *)context)->f, offset, whence);
    return position < 0 ? ARCHIVE_FATAL : position;
}

/* Of two archives that were joined, libarchive would read only one. This looks in the block at the
 * last bytes of `length`, and cuts that to the end of the archive's last record. */
static bool find_zip_end(open_archive *a, uint64_t *length, failure *why) {
    for (size_t end = a->kept; end >= ZIP_END_BYTES; end--) {
        const char *record = a->block + end - ZIP_END_BYTES;
        if (memcmp(record, "PK\5\6", 4) != 0 || little_endian(record + 20, 2) > a->kept - end)
            continue;
        *length -= a->kept - end;
        bool is_zip64 = end >= ZIP_END_BYTES + 20 && memcmp(record - 20, "PK\6\7", 4) == 0;
        uint32_t directory_end =
            is_zip64 ? little_endian(record - 12, 4) + ZIP64_END_BYTES
                     : little_endian(record + 12, 4) + little_endian(record + 16, 4);
        return directory_end == (uint32_t)(*length - ZIP_END_BYTES) ||
               FAIL(why,
                    "%s: damaged: its directory does not cover it all, as when two zip archives "
                    "are joined",
                    a->from->name);
    }
    return FAIL(why, "%s: damaged: this zip archive is cut short, or garbled", a->from->name);
}

static bool read_to_end(open_archive *a, failure *why) {
    const void *block;
    while (feed_archive(NULL, a, &block) > 0)
        continue;
    return !*a->cause.message || FAIL(why, "%s", a->cause.message);
}

/* A table can have "mustard" just where a tar archive has its mark. */
bool begins_as_archive(span start) {
    const signature *format = signature_of(start);
    return format && (format->kind == ZIP || format->kind == TAR) &&
           memchr(start.at, 0, span_length(start));
}

static bool pull_link(source *s, void *into, size_t most, size_t *count, failure *why) {
    (void)into, (void)most, (void)count;
    return FAIL(why, "%s: a link, not a file; pack the folder with `tar -h --hard-dereference`",
                s->name);
}

static bool visit_entry(open_archive *a, struct archive_entry *entry, entry_visitor *visit,
                        void *context, failure *why) {
    const char *stored = archive_entry_pathname(entry);
    char shown[PATH_MAX];
    if (!stored || snprintf(shown, sizeof shown, "%s/%s", a->from->name, stored) >= PATH_MAX)
        return FAIL(why, "%s: the name of an entry is unreadable, or too long", a->from->name);
    char *name = shown + strlen(a->from->name) + 1;
    for (char *at = name; (at = strchr(at, '\\'));)
        *at = '/';
    while (*name == '/' || strncmp(name, "./", 2) == 0)
        name++;
    if (archive_entry_filetype(entry) == AE_IFDIR || !*name || name[strlen(name) - 1] == '/')
        return true;
    bool is_link = archive_entry_hardlink(entry) || archive_entry_filetype(entry) != AE_IFREG;
    source content = {.pull = is_link ? pull_link : pull_entry, .context = a, .name = shown};
    if (!visit(context, name, &content, why))
        return false;
    return !content.ended || !archive_entry_size_is_set(entry) ||
           content.pulled == (uint64_t)archive_entry_size(entry) ||
           FAIL(why, "%.800s: damaged: it holds %llu bytes, and the archive says %lld", shown,
                (unsigned long long)content.pulled, (long long)archive_entry_size(entry));
}

static bool read_entries(open_archive *a, bool is_tar, entry_visitor *visit, void *context,
                         failure *why) {
    /* Only the directory at its end shows that a zip archive is whole. */
    bool seeks = !is_tar && a->from == &a->f->bytes;
    (is_tar  ? archive_read_support_format_tar
     : seeks ? archive_read_support_format_zip_seekable
             : archive_read_support_format_zip_streamable)(a->archive);
    if (is_tar) /* or else all that follows the first end mark would be ignored */
        archive_read_set_options(a->archive, "tar:read_concatenated_archives");
    if (seeks)
        archive_read_set_seek_callback(a->archive, seek_file);
    /* libarchive does not look for the end behind a long comment, so it is shown none. */
    if (seeks &&
        (packed_seek(a->f, a->f->end > BLOCK_BYTES ? -BLOCK_BYTES : -(int64_t)a->f->end, SEEK_END),
         !read_to_end(a, why) || !find_zip_end(a, &a->f->end, why) ||
             packed_seek(a->f, 0, SEEK_SET)))
        return false;
    if (archive_read_open(a->archive, a, NULL, feed_archive, NULL) != ARCHIVE_OK)
        return *a->cause.message
                   ? FAIL(why, "%s", a->cause.message)
                   : FAIL(why, "%s: damaged: this %s archive is cut short, or garbled",
                          a->from->name, is_tar ? "tar" : "zip");
    struct archive_entry *entry;
    for (int status; (status = archive_read_next_header(a->archive, &entry)) != ARCHIVE_EOF;) {
        const char *warning = status == ARCHIVE_WARN ? archive_error_string(a->archive) : NULL;
        bool is_about_name = warning && strstr(warning, "converted");
        if (status != ARCHIVE_OK && !is_about_name)
            return refuse_archive(a, a->from->name, "it is cut short", why);
        if (!visit_entry(a, entry, visit, context, why))
            return false;
    }
    /* The rest holds the checksum of any compression, and the blocks that end the archive. */
    if (seeks || !read_to_end(a, why))
        return seeks;
    uint64_t length = a->from->pulled;
    return !is_tar
               ? find_zip_end(a, &length, why)
               : length >= (uint64_t)archive_read_header_position(a->archive) + TAR_BLOCK_BYTES ||
                     FAIL(why, "%s: damaged: the archive is cut short", a->from->name);
}

bool visit_entries(packed_file *f, source *from, entry_visitor *visit, void *context,
                   failure *why) {
    open_archive *a = calloc(1, sizeof *a);
    if (!a || !(a->archive = archive_read_new())) {
        free(a);
        return FAIL(why, "%s: out of memory", from->name);
    }
    a->f = f;
    a->from = from;
    /* libarchive gives names in the locale's encoding, and none that this cannot hold. */
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0), before = uselocale(utf8);
    bool is_tar = signature_of((span){from->start, from->start + from->peeked})->kind == TAR;
    bool ok = read_entries(a, is_tar, visit, context, why);
    uselocale(before);
    if (utf8)
        freelocale(utf8);
    archive_read_free(a->archive);
    free(a);
    return ok;
}
