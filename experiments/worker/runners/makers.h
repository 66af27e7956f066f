/* The runners that make something new from the workload's sets, and free it. */
#ifndef WORKER_MAKERS_H
#define WORKER_MAKERS_H

#include "rotation.h"

typedef void *many_operation(const void *const *sets, size_t count);
typedef void *set_loader(const void *bytes, size_t length);
typedef void *set_complementer(const void *set, uint64_t universe);
typedef void set_decoder(const void *set, uint32_t *values, size_t count);

measurement make_from_pair(rotation *r, size_t count, set_operation *make);
measurement make_with_small_set(rotation *r, size_t count, set_operation *make);
measurement make_from_many(rotation *r, size_t count, many_operation *make);
measurement make_from_values(rotation *r, size_t count, set_builder *make);
measurement make_from_stored(rotation *r, size_t count, set_loader *make);
measurement make_view(rotation *r, size_t count, set_loader *make);
measurement make_array(rotation *r, size_t count, set_decoder *make);
measurement make_complement(rotation *r, size_t count, set_complementer *make);
measurement make_bytes(rotation *r, size_t count, set_storer *make);

#endif
