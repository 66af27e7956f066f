#include "archive.h"

#include "formats/signature.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

#define BLOCK_BYTES 65536
#define TAR_BLOCK_BYTES 512

#define FREE_EXPANSION_BYTES ((uint64_t)64 << 20)
#define MOST_EXPANSION 250

static bool pull_packed(source *s, void *into, size_t most, size_t *count, failure *why) {
    packed_file *f = s->context;
    f->consumed += *count = fread(into, 1, most, f->file);
    return !ferror(f->file) || FAIL(why, "%s: %s", s->name, strerror(errno));
}

bool packed_open(packed_file *f, const char *path, failure *why) {
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return FAIL(why, "%s: not an ordinary file, which it must be, since it is read twice",
                    path);
    *f = (packed_file){fopen(path, "rbe"),
                       .bytes = {.pull = pull_packed, .context = f, .name = path}};
    return f->file || FAIL(why, "%s: %s", path, strerror(errno));
}

void packed_close(packed_file *f) { (void)fclose(f->file); }

/* One level of unpacking: by libarchive, or by zlib. */
typedef struct {
    packed_file *f;
    source *from;
    failure cause; /* of a failure to read `from`; otherwise empty */
    struct archive *archive;
    z_stream gzip;
    bool between_members; /* of gzip, which may have several */
    unsigned char block[BLOCK_BYTES];
} layer;

static bool count_output(const source *s, size_t count, failure *why) {
    packed_file *f = ((layer *)s->context)->f;
    f->produced += count;
    return f->produced <= FREE_EXPANSION_BYTES + MOST_EXPANSION * f->consumed ||
           FAIL(why,
                "%s: it expands more than %d times, which is the limit; if it is real data, "
                "unpack it first",
                s->name, MOST_EXPANSION);
}

/* libarchive does not verify gzip's checksum, and would pass on damaged values. */
static bool pull_gzip(source *s, void *into, size_t most, size_t *count, failure *why) {
    layer *l = s->context;
    z_stream *z = &l->gzip;
    uInt room = most < BLOCK_BYTES ? (uInt)most : BLOCK_BYTES;
    z->next_out = into;
    for (z->avail_out = room; z->avail_out == room;) {
        size_t got = z->avail_in;
        if (got == 0 && !source_read(l->from, z->next_in = l->block, BLOCK_BYTES, &got, why))
            return false;
        z->avail_in = (uInt)got;
        if (l->between_members && got == 0)
            break;
        if (l->between_members && *z->next_in == 0) { /* padding, as on a tape */
            z->next_in++;
            z->avail_in--;
            continue;
        }
        int status = inflate(z, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            return FAIL(why, "%s: damaged gzip data: %s", s->name,
                        status == Z_BUF_ERROR ? "it is cut short"
                        : z->msg              ? z->msg
                                              : zError(status));
        if ((l->between_members = status == Z_STREAM_END))
            inflateReset(z);
    }
    *count = room - z->avail_out;
    return count_output(s, *count, why);
}

static bool refuse_archive(const layer *l, const char *name, const char *otherwise, failure *why) {
    const char *cause = archive_error_string(l->archive);
    if (*l->cause.message)
        return FAIL(why, "%s", l->cause.message);
    cause = cause && *cause ? cause : otherwise;
    return FAIL(why, "%s: damaged or unreadable: %.*s", name, (int)strcspn(cause, "\n"), cause);
}

static bool pull_entry(source *s, void *into, size_t most, size_t *count, failure *why) {
    layer *l = s->context;
    la_ssize_t got = archive_read_data(l->archive, into, most < BLOCK_BYTES ? most : BLOCK_BYTES);
    *count = got < 0 ? 0 : (size_t)got;
    return got < 0 ? refuse_archive(l, s->name, "it is cut short", why)
                   : count_output(s, *count, why);
}

static la_ssize_t feed_archive(struct archive *archive, void *context, const void **block) {
    (void)archive;
    layer *l = context;
    size_t count;
    *block = l->block;
    return source_read(l->from, l->block, BLOCK_BYTES, &count, &l->cause) ? (la_ssize_t)count : -1;
}

static la_int64_t seek_file(struct archive *archive, void *context, la_int64_t offset, int whence) {
    (void)archive;
    packed_file *f = ((layer *)context)->f;
    f->bytes.replayed = f->bytes.peeked;
    f->bytes.ended = false;
    return fseeko(f->file, offset, whence) == 0 ? ftello(f->file) : ARCHIVE_FATAL;
}

static layer *new_layer(packed_file *f, source *from) {
    layer *l = calloc(1, sizeof *l);
    if (l && (l->archive = archive_read_new())) {
        l->f = f;
        l->from = from;
        return l;
    }
    free(l);
    return NULL;
}

static bool end_layer(layer *l, bool ok) {
    inflateEnd(&l->gzip);
    archive_read_free(l->archive);
    free(l);
    return ok;
}

static bool open_compressed(layer *l, bool is_gzip, failure *why) {
    if (is_gzip)
        return inflateInit2(&l->gzip, MAX_WBITS + 16) == Z_OK ||
               FAIL(why, "%s: out of memory", l->from->name);
    archive_read_support_filter_xz(l->archive);
    archive_read_support_filter_zstd(l->archive);
    archive_read_support_filter_bzip2(l->archive);
    archive_read_support_filter_lz4(l->archive);
    archive_read_support_format_raw(l->archive);
    archive_read_support_format_empty(l->archive);
    struct archive_entry *entry;
    int status = archive_read_open(l->archive, l, NULL, feed_archive, NULL);
    status = status == ARCHIVE_OK ? archive_read_next_header(l->archive, &entry) : ARCHIVE_FATAL;
    l->between_members = status == ARCHIVE_EOF;
    return status >= ARCHIVE_OK || refuse_archive(l, l->from->name, "it is cut short", why);
}

bool with_decompressed(packed_file *f, source *from, source_user *use, void *context,
                       failure *why) {
    span start;
    if (!source_peek(from, &start, why))
        return false;
    const signature *format = signature_of(start);
    if (!format || (format->kind != GZIP && format->kind != OTHER_COMPRESSION))
        return use(context, from, why);
    layer *l = new_layer(f, from);
    if (!l)
        return FAIL(why, "%s: out of memory", from->name);
    bool is_gzip = format->kind == GZIP, ok = open_compressed(l, is_gzip, why);
    source content = {is_gzip ? pull_gzip : pull_entry, l, from->name, .ended = l->between_members};
    return end_layer(l, ok && use(context, &content, why));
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

static bool visit_entry(layer *l, struct archive_entry *entry, entry_visitor *visit, void *context,
                        failure *why) {
    const char *stored = archive_entry_pathname(entry);
    char shown[PATH_MAX];
    if (!stored || snprintf(shown, sizeof shown, "%s/%s", l->from->name, stored) >= PATH_MAX)
        return FAIL(why, "%s: the name of an entry is unreadable, or too long", l->from->name);
    char *name = shown + strlen(l->from->name) + 1;
    for (char *at = name; (at = strchr(at, '\\'));)
        *at = '/';
    while (*name == '/' || strncmp(name, "./", 2) == 0)
        name++;
    if (archive_entry_filetype(entry) == AE_IFDIR || !*name || name[strlen(name) - 1] == '/')
        return true;
    bool is_link = archive_entry_hardlink(entry) || archive_entry_filetype(entry) != AE_IFREG;
    source content = {.pull = is_link ? pull_link : pull_entry, .context = l, .name = shown};
    if (!visit(context, name, &content, why))
        return false;
    return !content.ended || !archive_entry_size_is_set(entry) ||
           content.pulled == (uint64_t)archive_entry_size(entry) ||
           FAIL(why, "%.800s: damaged: it holds %llu bytes, and the archive says %lld", shown,
                (unsigned long long)content.pulled, (long long)archive_entry_size(entry));
}

/* The rest holds the checksum of any compression, and in a tar archive the blocks that end it. */
static bool read_to_end(layer *l, bool is_tar, failure *why) {
    for (size_t count = 1; count > 0;)
        if (!source_read(l->from, l->block, BLOCK_BYTES, &count, why))
            return false;
    return !is_tar ||
           l->from->pulled >=
               (uint64_t)archive_read_header_position(l->archive) + TAR_BLOCK_BYTES ||
           FAIL(why, "%s: damaged: the archive is cut short", l->from->name);
}

static bool read_entries(layer *l, bool is_tar, entry_visitor *visit, void *context, failure *why) {
    /* Only the directory at its end shows that a zip archive is whole. */
    bool seeks = !is_tar && l->from == &l->f->bytes;
    (is_tar  ? archive_read_support_format_tar
     : seeks ? archive_read_support_format_zip_seekable
             : archive_read_support_format_zip_streamable)(l->archive);
    if (seeks)
        archive_read_set_seek_callback(l->archive, seek_file);
    if (archive_read_open(l->archive, l, NULL, feed_archive, NULL) != ARCHIVE_OK)
        return *l->cause.message
                   ? FAIL(why, "%s", l->cause.message)
                   : FAIL(why, "%s: damaged: this %s archive is cut short, or garbled",
                          l->from->name, is_tar ? "tar" : "zip");
    struct archive_entry *entry;
    for (int status; (status = archive_read_next_header(l->archive, &entry)) != ARCHIVE_EOF;) {
        const char *warning = status == ARCHIVE_WARN ? archive_error_string(l->archive) : NULL;
        bool is_about_name = warning && strstr(warning, "converted");
        if (status != ARCHIVE_OK && !is_about_name)
            return refuse_archive(l, l->from->name, "it is cut short", why);
        if (!visit_entry(l, entry, visit, context, why))
            return false;
    }
    return seeks || read_to_end(l, is_tar, why);
}

bool visit_entries(packed_file *f, source *from, entry_visitor *visit, void *context,
                   failure *why) {
    layer *l = new_layer(f, from);
    if (!l)
        return FAIL(why, "%s: out of memory", from->name);
    /* libarchive gives names in the locale's encoding, and none that this cannot hold. */
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0), before = uselocale(utf8);
    bool is_tar = signature_of((span){from->start, from->start + from->peeked})->kind == TAR;
    bool ok = read_entries(l, is_tar, visit, context, why);
    uselocale(before);
    if (utf8)
        freelocale(utf8);
    return end_layer(l, ok);
}
