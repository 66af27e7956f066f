/* SIMD-BP128, the inverted list of Lemire and Boytsov.
 *
 * competitor-cpu: any
 */
#include "lists/blocks.h"

#include "lists/adapter.h"

COMPETITOR(bitpacked) {
    describe_list(c);
    c->name = "bitpacked";
    c->label = "SIMD-BP128";
    c->description = "gaps packed in blocks of 128, with a skip table";
    c->citation = "lemire2015 lemire2016";
    c->choices =
        LIST_CHOICES "; the sizes include the skip table; the last values are in variable bytes";
}
