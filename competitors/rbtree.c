/* The paper's TreeSet, as the red-black tree of BSD's sys/tree.h.
 *
 * competitor-cpu: any
 * competitor-headers: bsd/sys/tree.h
 * competitor-package: libbsd
 */
#include "competitor.h"

#include <bsd/sys/tree.h>
#include <stdlib.h>

typedef struct node {
    RB_ENTRY(node) links;
    uint32_t value;
} node;

typedef struct {
    RB_HEAD(tree, node) root;
    size_t size;
} collection;

static int compare(const node *a, const node *b) {
    return a->value < b->value ? -1 : a->value > b->value;
}

/* RB_GENERATE_STATIC needs __unused, which libbsd leaves undefined. */
RB_GENERATE_INTERNAL(tree, node, links, compare, __attribute__((unused)) static)

static collection *create(void) { return calloc(1, sizeof(collection)); }

// NOLINTNEXTLINE(misc-no-recursion): the tree is balanced
static void free_nodes(node *n) {
    for (node *right; n; n = right) {
        free_nodes(RB_LEFT(n, links));
        right = RB_RIGHT(n, links);
        free(n);
    }
}

static void destroy(void *set) {
    free_nodes(RB_ROOT(&((collection *)set)->root));
    free(set);
}

static bool insert(void *set, uint32_t value) {
    collection *t = set;
    node *n = malloc(sizeof *n);
    if (!n)
        return false;
    n->value = value;
    if (RB_INSERT(tree, &t->root, n))
        free(n);
    else
        t->size++;
    return true;
}

static node *find(const collection *t, uint32_t value) {
    node key = {.value = value};
    return RB_FIND(tree, (struct tree *)&t->root, &key);
}

static void unlink_node(collection *t, node *n) {
    RB_REMOVE(tree, &t->root, n);
    t->size--;
    free(n);
}

static bool remove_value(void *set, uint32_t value) {
    node *n = find(set, value);
    if (n)
        unlink_node(set, n);
    return true;
}

static bool retain(void *set, const void *other) {
    collection *t = set;
    for (node *n = RB_MIN(tree, &t->root), *next; n; n = next) {
        next = RB_NEXT(tree, &t->root, n);
        if (!find(other, n->value))
            unlink_node(t, n);
    }
    return true;
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    value_batch batch;
    batch_begin(&batch, visit, context);
    node *n;
    RB_FOREACH (n, tree, &((collection *)set)->root)
        batch_add(&batch, n->value);
    batch_flush(&batch);
}

static bool contains(const void *set, uint32_t value) { return find(set, value) != NULL; }

static bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    node key = {.value = value}, *found = RB_NFIND(tree, &((collection *)set)->root, &key);
    *member = found ? found->value : 0;
    return found != NULL;
}

static size_t size_of(const void *set) { return ((const collection *)set)->size; }
static size_t payload_bytes(const void *set) { return size_of(set) * sizeof(node); }

#include "by_lookup.h"

COMPETITOR(rbtree) {
    describe_by_lookup(c);
    c->name = "rbtree";
    c->label = "Red-black tree";
    c->description = "red-black tree from libbsd";
    c->version = PACKAGE_VERSION;
    c->is_sorted = true;
    c->next_geq = next_geq;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
}
