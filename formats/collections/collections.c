#include "collections.h"

bool advise_options(const reading *r, const char *purpose, const char *options, failure *why) {
    size_t used = strlen(why->message);
    (void)snprintf(why->message + used, sizeof why->message - used, "; %s, use %.*s,%s:%s", purpose,
                   (int)span_length(r->options.written), r->options.written.at, options,
                   r->chosen->name);
    return false;
}
