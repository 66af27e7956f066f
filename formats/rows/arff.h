/* The header of Weka's ARFF files. */
#ifndef FORMATS_ARFF_H
#define FORMATS_ARFF_H

#include "column_names.h"

bool begins_as_arff(span text);

/* Takes all down to @data, and sets the dialect. The attributes are the names. */
bool arff_take_header(csv_reader *csv, column_names *names);

/* Refuses a row of the sparse kind, which may come anywhere. */
bool arff_check_row(csv_reader *csv);

#endif
