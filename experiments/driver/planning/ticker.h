/* Shows how far a workload's preparation has come, once it has taken two seconds. */
#ifndef DRIVER_TICKER_H
#define DRIVER_TICKER_H

#include "formats/progress.h"

/* These may nest, and the outermost counts. No process may be started between them. */
void ticker_begin(const char *workload);
void ticker_end(void);

shared_progress *ticker_progress(void);

#endif
