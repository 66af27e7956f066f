/* EWAH with 64-bit words.
 *
 * competitor-cpu: any
 */
#include "competitor.h"

typedef uint64_t word;
#include "ewah/adapter.h"

COMPETITOR(ewah64) {
    describe_ewah(c);
    c->name = "ewah64";
    c->label = "EWAH-64";
    c->description = "EWAH, 64-bit words: this project's own code, written from the format";
}
