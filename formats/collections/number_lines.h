/* The lines of an edge list or of transactions, whose values are numbers. */
#ifndef FORMATS_NUMBER_LINES_H
#define FORMATS_NUMBER_LINES_H

#include "formats/text/line_stream.h"

#define COMMENT_MARKS "#%"

/* Passes over blank lines, comments, and the titles above the first line of numbers. */
bool stream_take_numbers(line_stream *s, span *line);

/* Whether a line that was refused may be one of names. */
bool has_word(span line);

#endif
