/* Five compression libraries behind one interface.
 *
 * libarchive has filters for all five, but it does not verify gzip's checksum, and takes a damaged
 * second stream for the end of the file. */
#ifndef GENERATORS_CODECS_H
#define GENERATORS_CODECS_H

#include "formats/signature.h"

typedef struct {
    unsigned char *in, *out;
    size_t in_left, out_left;
    bool stream_ended;
} codec_buffers;

typedef struct {
    void *(*begin)(void); /* one stream; NULL if memory ran out */

    /* Moves the buffers on as far as it can. Returns NULL, or what is wrong. */
    const char *(*step)(void *state, codec_buffers *b);
    void (*end)(void *state);
} codec;

/* The cause, when that is no fault of the data. */
extern const char codec_lacks_memory[];

/* NULL unless it is a kind of compression. */
const codec *codec_for(binary_kind kind);

#endif
