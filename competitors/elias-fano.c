/* Partitioned Elias-Fano, the inverted list of Ottaviano and Venturini.
 *
 * competitor-cpu: any
 */
#include "lists/partitioned_reader.h"

#include "lists/adapter.h"

COMPETITOR(elias_fano) {
    describe_list(c);
    c->name = "elias-fano";
    c->label = "Elias-Fano";
    c->description = "partitioned Elias-Fano";
    c->citation = "ottaviano2014";
    c->choices = LIST_CHOICES "; a cut is tried at every 32nd value and at each change of density, "
                              "so build is faster than the authors'";
}
