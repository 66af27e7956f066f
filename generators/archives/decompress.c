/* Compressed data of any number of streams. */
#include "archives.h"
#include "formats/text/text.h"

#define BLOCK_BYTES 65536
#define LZ4_FIRST_BYTE 0x04

/* No compressed file is shorter, and a shorter one may have too few bytes to be known by. */
#define SHORTEST_COMPRESSED_BYTES 11

typedef struct {
    packed_file *f;
    source *from;
    const signature *format;
    const codec *how;
    void *stream;         /* NULL between two */
    bool follows_another; /* and has given nothing yet */
    codec_buffers b;
    unsigned char block[BLOCK_BYTES];
} decompressor;

static bool refuse(const decompressor *d, const char *cause, failure *why) {
    if (cause == codec_lacks_memory)
        return FAIL(why, "%s: %s; unpack it first", d->from->name, cause);
    return FAIL(why, "%s: damaged %s: %s", d->from->name, d->format->name, cause);
}

/* Returns NULL, or what is wrong. */
static const char *take_step(decompressor *d) {
    if (!d->stream && (*d->b.in == 0 || is_one_of((char)*d->b.in, "\r\n"))) { /* padding */
        d->b.in++;
        d->b.in_left--;
        return NULL;
    }
    if (!d->stream &&
        (d->format->kind == ZSTD || d->format->kind == LZ4)) /* they share frames to skip */
        d->how = codec_for(*d->b.in == LZ4_FIRST_BYTE ? LZ4 : ZSTD);
    if (!d->stream && !(d->stream = d->how->begin()))
        return codec_lacks_memory;
    codec_buffers before = d->b;
    const char *fault = d->how->step(d->stream, &d->b);
    d->follows_another = d->b.stream_ended || (d->follows_another && d->b.out == before.out);
    if (!fault && d->b.stream_ended) {
        d->how->end(d->stream);
        d->stream = NULL;
    } else if (!fault && d->b.in == before.in && d->b.out == before.out) {
        return d->follows_another
                   ? "after a whole stream come other bytes, or a stream that is cut short"
                   : "it is cut short";
    }
    return fault;
}

static bool pull_decompressed(source *s, void *into, size_t most, size_t *count, failure *why) {
    decompressor *d = s->context;
    size_t room = most < BLOCK_BYTES ? most : BLOCK_BYTES;
    d->b.out = into;
    for (d->b.out_left = room; d->b.out_left == room;) {
        if (d->b.in_left == 0 &&
            !source_read(d->from, d->b.in = d->block, BLOCK_BYTES, &d->b.in_left, why))
            return false;
        if (!d->stream && d->b.in_left == 0)
            break;
        const char *fault = take_step(d);
        if (fault)
            return refuse(d, fault, why);
    }
    *count = room - d->b.out_left;
    return packed_count_output(d->f, d->from == &d->f->bytes ? WHOLE_FILE : ENTRIES_CONTENT, *count,
                               s->name, why);
}

/* Such a file can pass for text, or for the empty set. */
static bool is_cut_compressed_file(span start, const char *name) {
    size_t length = span_length(start);
    return length < SHORTEST_COMPRESSED_BYTES && *without_compression(span_of(name)).end &&
           (length == 0 || *start.at < '0' || *start.at > '9');
}

bool with_decompressed(packed_file *f, source *from, source_user *use, void *context,
                       failure *why) {
    span start;
    if (!source_peek(from, &start, why))
        return false;
    const signature *format = signature_of(start);
    const codec *how = format ? codec_for(format->kind) : NULL;
    if (!how && is_cut_compressed_file(start, from->name))
        return FAIL(why, "%s: damaged: its name says that it is compressed, and it is cut short",
                    from->name);
    if (!how)
        return use(context, from, why);
    decompressor *d = malloc(sizeof *d);
    if (!d)
        return FAIL(why, "%s: out of memory", from->name);
    *d = (decompressor){f, from, format, .how = how};
    bool ok = use(context, &(source){pull_decompressed, d, .name = from->name}, why);
    if (d->stream)
        d->how->end(d->stream);
    free(d);
    return ok;
}
