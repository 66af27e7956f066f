/* A result folder: its lock, its manifest, and the journal of what is done.
 *
 * The journal has one JSON line for each record (see cells.h), with every competitor's series,
 * so a resumed run keeps its rounds paired. A line counts once it has its line end. */
#ifndef DRIVER_FOLDER_H
#define DRIVER_FOLDER_H

#include "cells.h"

typedef struct {
    const char *path;
    int lock;
    json_t *manifest, *records;
    cell_table *cells;
} folder;

/* Locks the folder for the run that `manifest` describes, and loads what that run has finished.
 * If another run's results are there it ends the program, or with `set_aside` renames them. */
folder folder_open(const char *path, json_t *manifest, bool set_aside);

/* Reads a folder without changing it. */
folder folder_read(const char *path);

static inline bool folder_is_complete(const folder *f) {
    return json_is_true(json_object_get(f->manifest, "complete"));
}

/* Takes the record. It survives the death of the program, and after folder_sync() the machine's. */
void folder_add_record(folder *f, json_t *record);
void folder_sync(const folder *f);

/* Writes the summary and the samples, marks the run complete, and unlocks the folder. */
void folder_finish(folder *f);

/* The run is complete and can be plotted, but has failed. */
#define EXIT_WRONG_RESULT 3

/* Prints the counts of a complete run, and returns the exit status that they call for. */
int report_statuses(const folder *f);

#endif
