/* The competitors that this program's one file registers. */
#ifndef WORKER_REGISTRY_H
#define WORKER_REGISTRY_H

#include "bench.h"

competitor registered_competitor(size_t index);

/* Sends the facts of the program, and of each competitor. */
reply describe_program(int socket);

#endif
