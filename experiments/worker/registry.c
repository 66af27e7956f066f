#include "registry.h"

#include "heap.h"
#include "runners.h"

#include <link.h>
#include <string.h>
#include <sys/socket.h>

#define MAX_IN_ONE_FILE 128

/* Defined in a file that the build writes for each competitor's. */
extern const char competitor_compiler[], competitor_own_flags[];

static void (*describers[MAX_IN_ONE_FILE])(competitor *);
static size_t registered;

void competitor_register(void (*describe)(competitor *)) {
    if (registered < MAX_IN_ONE_FILE)
        describers[registered] = describe;
    registered++;
}

competitor registered_competitor(size_t index) {
    competitor c = {0};
    describers[index](&c);
    if (!c.store) /* then there is nothing to load */
        c.load = NULL;
    if (!c.store && !c.store_for_view)
        c.view = NULL;
    return c;
}

static void send_fact(int socket, const char *key, const char *text) {
    if (!text)
        return;
    fact message = {{0}, {0}};
    (void)snprintf(message.key, sizeof message.key, "%s", key);
    (void)snprintf(message.text, sizeof message.text, "%s", text);
    send(socket, &message, sizeof message, MSG_NOSIGNAL);
}

static int send_library(struct dl_phdr_info *info, size_t size, void *socket) {
    (void)size;
    if (strchr(info->dlpi_name, '/'))
        send_fact(*(int *)socket, "library", info->dlpi_name);
    return 0;
}

static void send_number(int socket, const char *key, unsigned number) {
    char text[16];
    (void)snprintf(text, sizeof text, "%u", number);
    send_fact(socket, key, text);
}

static void send_competitor(int socket, const competitor *c) {
    send_fact(socket, "name", c->name ? c->name : "");
    send_fact(socket, "label", c->label);
    send_fact(socket, "description", c->description);
    send_fact(socket, "version", c->version);
    send_fact(socket, "kernel", c->kernel);
    send_fact(socket, "choices", c->choices);
    send_fact(socket, "warning", c->warning);
    if (!heap_is_counted())
        send_fact(socket, "warning", "It does not allocate through jemalloc, as the others do.");
    send_fact(socket, "skipped", c->skipped);
    send_fact(socket, "setup_of", c->setup_of);
    send_fact(socket, "variant_of", c->variant_of);
    send_fact(socket, "citation", c->citation);
    send_number(socket, "is_ours", c->is_ours);
    send_number(socket, "is_outdated", c->is_outdated);
    send_number(socket, "max_value", c->max_value);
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
