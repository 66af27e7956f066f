#include "concise.h"

const char *concise_version(void) { return CONCISE_VERSION; }

const char *concise_status_message(concise_status status) {
    switch (status) {
    case CONCISE_OK:
        return "success";
    case CONCISE_NO_MEMORY:
        return "out of memory";
    case CONCISE_OUT_OF_RANGE:
        return "a value is above the maximum, 1040187422";
    case CONCISE_NOT_ASCENDING:
        return "the values are not in ascending order";
    case CONCISE_BAD_LENGTH:
        return "the length is not a multiple of four bytes";
    case CONCISE_BUFFER_TOO_SMALL:
        return "the buffer is too small";
    case CONCISE_KERNEL_UNAVAILABLE:
        return "this CPU cannot run that kernel";
    case CONCISE_BAD_OPTION:
        return "no such mode";
    case CONCISE_READ_ONLY:
        return "a view cannot be changed";
    }
    return "unknown status";
}
