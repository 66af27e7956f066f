#include "collections.h"

#include "formats/set_file.h"

#include <concise.h>

#define MOST_NAMED_FILES 20

/* What each file of the listing is. */
typedef struct {
    size_t place;
    bool is_passed_over;
} role;

typedef struct {
    reading *r;
    const listing *members;
    role *current;
    uint64_t bytes; /* read so far */
} visit;

/* Returns the set to fill, if it is wanted now. */
static chosen_set *offer_or_find(const visit *v, uint64_t count, bool *ok, failure *why) {
    selection *chosen = v->r->chosen;
    *ok = chosen->is_settled || selection_offer(chosen, v->current->place, count, why);
    return selection_at(chosen, v->current->place);
}

static bool read_stored_words(void *context, source *content, failure *why) {
    char *bytes;
    size_t length;
    concise_set *view = NULL;
    bool ok = read_words(&bytes, &length, content, why);
    ((visit *)context)->bytes += content->pulled;
    concise_status status = ok ? concise_view(&view, bytes, length, NULL) : CONCISE_OK;
    if (status != CONCISE_OK)
        ok = refuse_words((span){bytes, bytes + length}, content->name,
                          concise_status_message(status), why);
    chosen_set *set = ok ? offer_or_find(context, concise_cardinality(view), &ok, why) : NULL;
    if (set) {
        concise_to_array(view, set->values, set->count);
        set->filled = concise_cardinality(view);
    }
    concise_free(view);
    free(bytes);
    return ok;
}

static bool read_text_or_roaring(void *context, source *content, failure *why) {
    visit *v = context;
    text_options options = *v->r->text;
    options.name = content->name;
    options.is_prose = &v->current->is_passed_over;
    options.account = v->current->place == 0 ? options.account : NULL;
    set_file file;
    bool ok = set_file_read(&file, content, &options, why);
    v->bytes += content->pulled;
    chosen_set *set =
        ok && !v->current->is_passed_over ? offer_or_find(v, file.cardinality, &ok, why) : NULL;
    if (set)
        set_file_visit(&file, fill_range, set);
    set_file_free(&file);
    return ok;
}

static bool read_one(void *context, const member *m, failure *why) {
    visit *v = context;
    size_t position = listing_find(v->members, m->name);
    if (position == v->members->count)
        return FAIL(why, "%s: it appeared while the collection was being read", m->stored->name);
    v->current = (role *)v->r->memory + position;
    if (v->current->is_passed_over ||
        (v->r->chosen->is_settled ? !selection_at(v->r->chosen, v->current->place)
                                  : account_cuts(v->r->text->account, v->bytes)))
        return true;
    return read_member(m, has_extension(m->name, ".set") ? read_stored_words : read_text_or_roaring,
                       v, why);
}

static void give_account(const reading *r, const listing *members) {
    const role *roles = r->memory;
    account *told = r->text->account;
    failure list = {0};
    size_t passed = 0;
    for (size_t i = 0; i < members->count; i++) {
        if (roles[i].is_passed_over && ++passed <= MOST_NAMED_FILES)
            APPEND(list.message, "%s %.150s", passed == 1 ? ":" : ",", members->names[i]);
        if (!roles[i].is_passed_over && i - passed < SHOWN_SETS)
            PUT(told->labels[i - passed].text, "%s", text_show(span_of(members->names[i])).text);
    }
    if (passed > MOST_NAMED_FILES)
        APPEND(list.message, " and %zu more", passed - MOST_NAMED_FILES);
    if (passed > 0)
        text_note(r->text, 0, "passed over what holds no set%s", list.message);
    char first[sizeof told->how];
    PUT(first, "%s", told->how);
    PUT(told->how, "%zu file%s, read as a set in each%s%.180s", members->count - passed,
        plural(members->count - passed), *first ? "; the first has " : "", first);
}

bool read_files(reading *r, const char *path, const listing *members, failure *why) {
    if (!r->memory) {
        role *roles = r->memory = calloc(members->count + 1, sizeof *roles);
        r->forget = free;
        if (!roles)
            return FAIL(why, "%s: out of memory", path);
        for (size_t i = 0, place = 0; i < members->count; i++) {
            roles[i] = (role){place, is_metadata_file(members->names[i])};
            place += !roles[i].is_passed_over;
        }
    }
    *r->text->account->how = '\0';
    if (!visit_members(path, read_one, &(visit){r, members, NULL, 0}, why))
        return false;
    give_account(r, members);
    return true;
}

bool number_files_exactly(reading *r, const char *path, const listing *members, failure *why) {
    text_options quiet = *r->text;
    quiet.notes = NULL;
    reading survey = {&(selection){.rules.min_values = UINT64_MAX, .name = path}, .text = &quiet};
    bool ok = read_files(&survey, path, members, why);
    role *roles = r->memory = survey.memory;
    r->forget = survey.forget;
    for (size_t i = 0, place = 0; ok && i < members->count; i++) {
        roles[i].place = place;
        place += !roles[i].is_passed_over;
    }
    return ok;
}
