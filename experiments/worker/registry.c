#include "experiments/worker/runners/runners.h"

#include <link.h>
#include <string.h>
#include <sys/socket.h>

#define MAX_IN_ONE_FILE 128

/* Defined in a file that the build writes for each competitor's. */
extern const char competitor_compiler[], competitor_own_flags[], competitor_prebuilt_libraries[];

typedef struct {
    void (*describe)(competitor *);
    void (*describe_for)(competitor *, double value); /* in place of that, with the rest */
    const char *parameter;
    double value;
    bool is_first;
} registration;

static registration registrations[MAX_IN_ONE_FILE];
static size_t registered;

static void add(registration next) {
    if (registered < MAX_IN_ONE_FILE)
        registrations[registered] = next;
    registered++;
}

void competitor_register(void (*describe)(competitor *)) {
    add((registration){.describe = describe});
}

void competitor_register_family(void (*describe)(competitor *, double value), const char *parameter,
                                const double *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        add((registration){NULL, describe, parameter, values[i], i == 0});
}

/* The texts last until the next call. */
static void describe_in_family(competitor *c, const registration *own) {
    static char name[160], label[sizeof(fact){0}.text];
    own->describe_for(c, own->value);
    if (!c->name)
        return;
    (void)snprintf(label, sizeof label, "%s (%s %.15g)", c->label ? c->label : c->name,
                   own->parameter, own->value);
    c->label = label;
    if (own->is_first)
        return;
    (void)snprintf(name, sizeof name, "%.120s-%.15g", c->name, own->value);
    for (char *at = name; (at = strpbrk(at, ".+"));)
        *at = '_';
    c->setup_of = c->setup_of ? c->setup_of : c->name;
    c->name = name;
}

competitor registered_competitor(size_t index) {
    competitor c = {0};
    if (registrations[index].describe)
        registrations[index].describe(&c);
    else
        describe_in_family(&c, &registrations[index]);
    if (!c.store) /* then there is nothing to load */
        c.load = NULL;
    if (!c.store && !c.store_for_view)
        c.view = NULL;
    return c;
}

static void send_fact(int socket, const char *key, const char *text) {
    fact message = {.kind = text ? FACT_IS_TEXT : FACT_IS_NULL};
    (void)snprintf(message.key, sizeof message.key, "%s", key);
    (void)snprintf(message.text, sizeof message.text, "%s", text ? text : "");
    send(socket, &message, sizeof message, MSG_NOSIGNAL);
}

static int send_library(struct dl_phdr_info *info, size_t size, void *socket) {
    (void)size;
    if (strchr(info->dlpi_name, '/'))
        send_fact(*(int *)socket, "library", info->dlpi_name);
    return 0;
}

static void send_flag(int socket, const char *key, bool holds) {
    fact message = {.kind = holds ? FACT_IS_TRUE : FACT_IS_FALSE};
    (void)snprintf(message.key, sizeof message.key, "%s", key);
    send(socket, &message, sizeof message, MSG_NOSIGNAL);
}

static void send_competitor(int socket, const competitor *c) {
    send_fact(socket, "name", c->name ? c->name : "");
    send_fact(socket, "label", c->label);
    send_fact(socket, "description", c->description);
    /* A structure with no library behind it is as old as the commit. */
    send_fact(socket, "version", c->version || c->skipped ? c->version : "built-in");
    send_fact(socket, "kernel", c->kernel);
    send_fact(socket, "choices", c->choices);
    send_fact(socket, "warning", c->warning);
    send_flag(socket, "own_allocator", !heap_is_counted());
    send_fact(socket, "usage", c->usage);
    send_fact(socket, "skipped", c->skipped);
    send_fact(socket, "setup_of", c->setup_of);
    send_fact(socket, "variant_of", c->variant_of);
    send_fact(socket, "citation", c->citation);
    send_flag(socket, "ours", c->is_ours);
    send_flag(socket, "outdated", c->is_outdated);
    char highest[16];
    (void)snprintf(highest, sizeof highest, "%u", c->max_value);
    send_fact(socket, "max_value", highest);
    FOR_EACH_OPERATION (op)
        if (provides(c, op))
            send_fact(socket, "operation", operations[op].name);
}

reply describe_program(int socket) {
    if (registered > MAX_IN_ONE_FILE)
        return failure_reply(UNSUPPORTED, "a file holds at most %d competitors", MAX_IN_ONE_FILE);
    char allocator[512];
    heap_describe(allocator, sizeof allocator);
    send_fact(socket, "allocator", allocator);
    send_fact(socket, "heap_settings", heap_settings_for_this_version());
    send_fact(socket, "compiler", competitor_compiler);
    send_fact(socket, "flags", competitor_own_flags);
    send_fact(socket, "prebuilt",
              *competitor_prebuilt_libraries ? competitor_prebuilt_libraries : NULL);
    dl_iterate_phdr(send_library, &socket);
    for (size_t i = 0; i < registered; i++) {
        competitor c = registered_competitor(i);
        if (!c.skipped && !(c.build && c.destroy && c.iterate))
            return failure_reply(UNSUPPORTED,
                                 "the competitor %s lacks one of build, destroy and iterate",
                                 c.name ? c.name : "without a name");
        send_competitor(socket, &c);
    }
    return (reply){.status = OK};
}
