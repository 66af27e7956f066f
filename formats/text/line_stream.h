/* The lines of a text that need not fit in memory. */
#ifndef FORMATS_LINE_STREAM_H
#define FORMATS_LINE_STREAM_H

#include "parser.h"

#define LINE_MAX_BYTES ((size_t)1 << 31)

typedef struct {
    text_parser p; /* its `rest` is the whole lines that are in the buffer */
    source *from;
    char *buffer;
    size_t used, capacity;
    int high_byte; /* of UTF-16, or -1 */
    bool ended, failed;
    bool is_cut; /* at the limit of a preview */
} line_stream;

/* Reads the first few hundred kilobytes, so `p.rest` can serve as a preview. */
line_stream stream_open(source *from, const text_options *options, failure *why);

/* The line is valid until the next call. False at the end, or once the stream has failed. */
bool stream_take_line(line_stream *s, span *line);

/* Returns whether all went well, `ok` included. Only then does it write the note on titles. */
bool stream_close(line_stream *s, bool ok);

#endif
