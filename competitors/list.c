/* The paper's LinkedList: doubly linked, with no order assumed, so its operations are quadratic.
 *
 * competitor-cpu: any
 */
#include "competitor.h"

#include <stdlib.h>
#include <sys/queue.h>

typedef struct node {
    TAILQ_ENTRY(node) links;
    uint32_t value;
} node;

typedef struct {
    TAILQ_HEAD(node_list, node) nodes;
    size_t size;
} collection;

static collection *create(void) {
    collection *list = calloc(1, sizeof *list);
    if (list)
        TAILQ_INIT(&list->nodes);
    return list;
}

static void destroy(void *set) {
    for (node *n = TAILQ_FIRST(&((collection *)set)->nodes), *next; n; n = next) {
        next = TAILQ_NEXT(n, links);
        free(n);
    }
    free(set);
}

static bool insert(void *set, uint32_t value) {
    collection *list = set;
    node *n = malloc(sizeof *n);
    if (!n)
        return false;
    n->value = value;
    TAILQ_INSERT_TAIL(&list->nodes, n, links);
    list->size++;
    return true;
}

static node *find(const collection *list, uint32_t value) {
    node *n = TAILQ_FIRST(&list->nodes);
    while (n && n->value != value)
        n = TAILQ_NEXT(n, links);
    return n;
}

static void unlink_node(collection *list, node *n) {
    TAILQ_REMOVE(&list->nodes, n, links);
    list->size--;
    free(n);
}

static bool remove_value(void *set, uint32_t value) {
    node *n = find(set, value);
    if (n)
        unlink_node(set, n);
    return true;
}

static bool retain(void *set, const void *other) {
    for (node *n = TAILQ_FIRST(&((collection *)set)->nodes), *next; n; n = next) {
        next = TAILQ_NEXT(n, links);
        if (!find(other, n->value))
            unlink_node(set, n);
    }
    return true;
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    value_batch batch;
    batch_begin(&batch, visit, context);
    for (node *n = TAILQ_FIRST(&((const collection *)set)->nodes); n; n = TAILQ_NEXT(n, links))
        batch_add(&batch, n->value);
    batch_flush(&batch);
}

static bool contains(const void *set, uint32_t value) { return find(set, value) != NULL; }
static size_t size_of(const void *set) { return ((const collection *)set)->size; }
static size_t payload_bytes(const void *set) { return size_of(set) * sizeof(node); }

#include "by_lookup.h"

COMPETITOR(list) {
    describe_by_lookup(c);
    c->name = "list";
    c->label = "Linked list";
    c->is_ours = true;
    c->description = "unsorted doubly linked list";
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
}
