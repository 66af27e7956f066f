/* EWAH with 32-bit words.
 *
 * competitor-cpu: any
 */
#include "competitor.h"

typedef uint32_t word;
#include "ewah/adapter.h"

COMPETITOR(ewah32) {
    describe_ewah(c);
    c->name = "ewah32";
    c->label = "EWAH-32";
    c->setup_of = "ewah64";
    c->description = "EWAH, 32-bit words: this project's own code, written from the format";
}
