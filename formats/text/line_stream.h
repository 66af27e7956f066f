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
    const char *utf16; /* what iconv calls the encoding, or NULL if the text is not UTF-16 */
    char waiting[4];   /* the start of a character whose end has not been read */
    size_t waiting_count;
    bool ended, failed;
    bool is_cut; /* at the limit of a preview */
} line_stream;

/* Reads the first few hundred kilobytes, so `p.rest` can serve as a preview. */
line_stream stream_open(source *from, const text_options *options, failure *why);

/* Adds lines to `p.rest`, and so ends the life of any line that was taken. Returns false at the end
 * of the text or of a preview, and once the stream has failed. */
bool stream_read_more(line_stream *s);

/* The line is valid until the next call. False at the end, or once the stream has failed. */
bool stream_take_line(line_stream *s, span *line);

/* Returns whether all went well, `ok` included. Only then does it write the note on titles. */
bool stream_close(line_stream *s, bool ok);

#endif
