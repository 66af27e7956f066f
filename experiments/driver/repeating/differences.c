/* Says how a run that is about to start differs from the one that it repeats. */
#include "earlier.h"

static void print_value(const json_t *value) {
    if (json_is_string(value))
        (void)fputs(text_show(span_of(json_string_value(value))).text, stderr);
    else
        json_dumpf(value, stderr, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
}

/* Of the keys of `now`, those listed; or all, if there is no list. Returns how many differ. */
static size_t print_changes(const char *owner, const json_t *then, json_t *now,
                            const char *const *keys) {
    const char *key;
    json_t *value;
    size_t count = 0;
    json_object_foreach (now, key, value) {
        const json_t *before = json_object_get(then, key);
        bool is_same = json_is_number(before)
                           ? json_number_value(before) == json_number_value(value)
                           : json_equal(before, value);
        if (is_same || (keys && !span_among(span_of(key), keys)) ||
            (!before && json_is_null(value)))
            continue;
        (void)fprintf(stderr, "  %s, %s: ", owner, key);
        before ? print_value(before) : (void)fputs("not recorded", stderr);
        (void)fputs("; now ", stderr);
        print_value(value);
        (void)fputc('\n', stderr);
        count++;
    }
    return count;
}

static json_t *competitor_named(const json_t *manifest, const char *name) {
    json_t *each;
    size_t i;
    json_array_foreach (json_object_get(manifest, "competitors"), i, each)
        if (strcmp(text_in(each, "name"), name) == 0)
            return each;
    return NULL;
}

static size_t print_competitor(const json_t *then, json_t *now) {
    static const char *const keys[] = {"version", "kernel", "flags", "skipped", NULL};
    shown_text name = text_show(span_of(text_in(then, "name")));
    const json_t *adapter = json_object_get(then, "adapter");
    if (now)
        return print_changes(name.text, then, now, keys) +
               print_changes(name.text, adapter, json_object_get(now, "adapter"), NULL);
    if (adapter)
        (void)fprintf(
            stderr,
            "  %s is left out: its adapter %s was not found unchanged; give it as --adapter\n",
            name.text, text_show(span_of(text_in(adapter, "file"))).text);
    else
        (void)fprintf(stderr,
                      "  %s is left out: this build lacks it, and no adapter was recorded; give it "
                      "as --adapter\n",
                      name.text);
    return 1;
}

void print_differences(const earlier_run *run, const json_t *now) {
    static const char *const parts[] = {"build", "machine", "settings"};
    (void)fprintf(stderr, "setbench: what differs from %s:\n", run->path);
    size_t count = 0, i;
    for (i = 0; i < sizeof parts / sizeof *parts; i++)
        count += print_changes(parts[i], json_object_get(run->manifest, parts[i]),
                               json_object_get(now, parts[i]), NULL);
    json_t *each;
    json_array_foreach (json_object_get(run->manifest, "competitors"), i, each)
        count += print_competitor(each, competitor_named(now, text_in(each, "name")));
    if (json_is_object(json_object_get(run->manifest, "shard")) && ++count)
        (void)fputs("  it is a shard, so only its own workloads are measured, as a whole run\n",
                    stderr);
    if (count == 0)
        (void)fputs("  nothing\n", stderr);
}
