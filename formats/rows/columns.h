/* One or two columns of a table, picked by name or by number. */
#ifndef FORMATS_COLUMNS_H
#define FORMATS_COLUMNS_H

#include "picker.h"

/* Fill in the first three fields before the first call. False at the end, or once the reader's
 * `lines` has failed. */
bool columns_take_row(column_picker *picker);

/* Writes the notes, unless the reader has failed, and frees what the picker adds to `lines`. */
void columns_end(column_picker *picker);

#endif
