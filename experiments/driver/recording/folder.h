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

static inline bool folder_is_complete(const folder *f) { return flag_in(f->manifest, "complete"); }

/* Takes the fields. */
void folder_amend_manifest(folder *f, json_t *fields);

/* Takes the record. It survives the death of the program, and after folder_sync() the machine's. */
void folder_add_record(folder *f, json_t *record);
void folder_sync(const folder *f);

/* Writes the summary and the samples, marks the run complete, and unlocks the folder. */
void folder_finish(folder *f);
void folder_unlock(const folder *f);

#endif
