/* The paper's HashSet, as uthash's chained table.
 *
 * competitor-cpu: any
 * competitor-headers: uthash.h
 */
#include "competitor.h"

/* Without this, uthash exits when memory runs out. */
#define HASH_NONFATAL_OOM 1

/* uthash's default hash is made for strings, and is slower. A single multiplication is too weak:
 * buckets fill unevenly on dense sets, and uthash then stops growing its table. */
static inline unsigned hash_of(uint32_t value) {
    uint64_t mixed = value * 0x9e3779b97f4a7c15u;
    return (unsigned)((mixed ^ mixed >> 32) * 0xd6e8feb86659fd93u >> 32);
}
#define HASH_FUNCTION(key, length, hash) ((hash) = hash_of(*(const uint32_t *)(key)))

#include <uthash.h>

#define TEXT_OF(macro) QUOTED(macro)
#define QUOTED(tokens) #tokens

typedef struct {
    uint32_t value;
    UT_hash_handle hh;
} node;

typedef struct {
    node *head;
} collection;

static collection *create(void) { return calloc(1, sizeof(collection)); }

static void destroy(void *set) {
    collection *table = set;
    node *n = table->head;
    HASH_CLEAR(hh, table->head);
    for (node *next; n; n = next) {
        next = n->hh.next;
        free(n);
    }
    free(table);
}

/* uthash grows only once a chain has ten nodes. The paper's HashSet keeps its load below 3/4. */
static void keep_load_low(UT_hash_table *buckets) {
    int has_failed = 0; /* and then it stays as it is */
    if (4 * (uint64_t)buckets->num_items > 3 * (uint64_t)buckets->num_buckets)
        HASH_EXPAND_BUCKETS(hh, buckets, has_failed);
    (void)has_failed;
}

static bool insert(void *set, uint32_t value) {
    collection *table = set;
    node *n = malloc(sizeof *n);
    if (!n)
        return false;
    n->value = value;
    HASH_ADD(hh, table->head, value, sizeof value, n);
    if (!n->hh.tbl) {
        free(n);
        return false;
    }
    keep_load_low(n->hh.tbl);
    return true;
}

static node *find(const collection *table, uint32_t value) {
    node *n;
    HASH_FIND(hh, table->head, &value, sizeof value, n);
    return n;
}

static void unlink_node(collection *table, node *n) {
    // NOLINTNEXTLINE(clang-analyzer-unix.Malloc): it cannot see that only the head has no previous
    HASH_DEL(table->head, n);
    free(n);
}

static bool remove_value(void *set, uint32_t value) {
    node *n = find(set, value);
    if (n)
        unlink_node(set, n);
    return true;
}

static bool retain(void *set, const void *other) {
    for (node *n = ((collection *)set)->head, *next; n; n = next) {
        next = n->hh.next;
        if (!find(other, n->value))
            unlink_node(set, n);
    }
    return true;
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    value_batch batch;
    batch_begin(&batch, visit, context);
    for (const node *n = ((const collection *)set)->head; n; n = n->hh.next)
        batch_add(&batch, n->value);
    batch_flush(&batch);
}

static bool contains(const void *set, uint32_t value) { return find(set, value) != NULL; }
static size_t size_of(const void *set) { return HASH_COUNT(((const collection *)set)->head); }

static size_t payload_bytes(const void *set) {
    const node *head = ((const collection *)set)->head;
    return head ? size_of(set) * sizeof(node) + head->hh.tbl->num_buckets * sizeof(UT_hash_bucket)
                : 0;
}

#include "by_lookup.h"

COMPETITOR(hashtable) {
    describe_by_lookup(c);
    c->name = "hashtable";
    c->label = "Hash table";
    c->citation = "hanson";
    c->description = "uthash";
    c->choices = "it grows at a load of 3/4, as the paper's HashSet does";
    c->version = TEXT_OF(UTHASH_VERSION);
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
}
