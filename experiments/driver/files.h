/* Small files that setbench makes for the user. Each returns false with the cause in errno. */
#ifndef DRIVER_FILES_H
#define DRIVER_FILES_H

#include <stdbool.h>
#include <sys/types.h>

/* With those above it. One that is there already is no fault. */
bool make_folders(const char *path, mode_t mode);

bool write_text_file(const char *path, const char *text);

/* It never replaces a file, and leaves none if it fails. */
bool copy_to_new_file(int from, const char *path, mode_t mode);

/* Makes a folder for programs under TMPDIR, and returns its absolute path or ends setbench. */
char *new_temporary_folder(void);

/* Removes a folder with all that it holds. It follows no link. */
bool remove_folder(const char *path);

#endif
