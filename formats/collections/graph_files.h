/* Graph files that say what they are: Matrix Market, KONECT, DIMACS and METIS. */
#ifndef FORMATS_GRAPH_FILES_H
#define FORMATS_GRAPH_FILES_H

#include "graph.h"

typedef bool graph_file_reader(const reading *r, graph *g, csv_reader *csv);

/* The reader for the text that the stream begins with, or NULL if it says nothing of itself. */
graph_file_reader *graph_file_reader_for(const reading *r, const csv_reader *csv);

#endif
