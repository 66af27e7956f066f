/* Judy1, a compressed digital tree. The worked example of docs/evaluate.md.
 *
 * competitor-cpu: any
 * competitor-headers: Judy.h
 * competitor-libs: -lJudy
 * competitor-package: libjudy-dev
 */
#include "competitor.h"

#include <Judy.h>
#include <stdlib.h>

/* An empty Judy array is NULL, which the interface keeps for failure. */
typedef struct {
    Pvoid_t root;
} judy;

static Pvoid_t root_of(const void *set) { return ((const judy *)set)->root; }

static void destroy(void *set) {
    Judy1FreeArray(&((judy *)set)->root, PJE0);
    free(set);
}

static bool append(void *set, uint32_t value) {
    return Judy1Set(&((judy *)set)->root, value, PJE0) != JERR;
}

static bool remove_value(void *set, uint32_t value) {
    return Judy1Unset(&((judy *)set)->root, value, PJE0) != JERR;
}

static bool contains(const void *set, uint32_t value) {
    return Judy1Test(root_of(set), value, PJE0) == 1;
}

static void *build(const uint32_t *values, size_t count) {
    judy *set = calloc(1, sizeof *set);
    for (size_t i = 0; set && i < count; i++) {
        if (!append(set, values[i])) {
            destroy(set);
            return NULL;
        }
    }
    return set;
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    value_batch batch;
    batch_begin(&batch, visit, context);
    Word_t value = 0;
    for (int found = Judy1First(root_of(set), &value, PJE0); found == 1;
         found = Judy1Next(root_of(set), &value, PJE0))
        batch_add(&batch, (uint32_t)value);
    batch_flush(&batch);
}

/* Each side jumps to the other's latest member until they meet. */
static void *set_and(const void *left, const void *right) {
    void *result = build(NULL, 0);
    for (Word_t value = 0; result && Judy1First(root_of(left), &value, PJE0) == 1;) {
        Word_t candidate = value;
        if (Judy1First(root_of(right), &value, PJE0) != 1)
            break;
        if (value == candidate && !append(result, (uint32_t)value++)) {
            destroy(result);
            return NULL;
        }
    }
    return result;
}

static bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    Word_t found = value;
    bool exists = Judy1First(root_of(set), &found, PJE0) == 1;
    *member = (uint32_t)found;
    return exists;
}

static bool select_member(const void *set, uint32_t position, uint32_t *member) {
    Word_t found = 0;
    bool exists = Judy1ByCount(root_of(set), (Word_t)position + 1, &found, PJE0) == 1;
    *member = (uint32_t)found;
    return exists;
}

static uint64_t rank(const void *set, uint32_t value) {
    return Judy1Count(root_of(set), 0, value, PJE0);
}
static uint64_t cardinality(const void *set) {
    return Judy1Count(root_of(set), 0, (Word_t)-1, PJE0);
}
static size_t payload_bytes(const void *set) { return Judy1MemUsed(root_of(set)); }

COMPETITOR(judy1) {
    c->name = "judy1";
    c->label = "Judy1";
    c->description = "Judy1 array";
    c->version = PACKAGE_VERSION;
    c->citation = "baskins";
    c->choices = "payload is Judy1MemUsed";
    c->is_sorted = true;
    c->build = build;
    c->destroy = destroy;
    c->iterate = iterate;
    c->set_and = set_and;
    c->contains = contains;
    c->append = append;
    c->add = append;
    c->next_geq = next_geq;
    c->rank = rank;
    c->select = select_member;
    c->cardinality = cardinality;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
}
