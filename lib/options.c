/* Gives a set its mode, kernel and allocator. */
#include "kernel.h"

concise_status concise_set_init(concise_set *set, const concise_options *options) {
    static const concise_options defaults = {0};
    if (!options)
        options = &defaults;
    if (options->mode != CONCISE_MODE_CONCISE && options->mode != CONCISE_MODE_WAH)
        return CONCISE_BAD_OPTION;
    if (!concise_kernel_available(options->kernel))
        return CONCISE_KERNEL_UNAVAILABLE;
    *set = (concise_set){.kernel = concise_resolve_kernel(options->kernel) & 7,
                         .mixed_fills = options->mode == CONCISE_MODE_CONCISE,
                         .allocator = options->allocator};
    return CONCISE_OK;
}

concise_status concise_create(concise_set **result, const concise_options *options) {
    concise_set set;
    concise_status status = concise_set_init(&set, options);
    return status ? set_refuse(result, status) : set_publish(result, &set, true);
}

concise_options concise_get_options(const concise_set *set) {
    return (concise_options){.mode = set->mixed_fills ? CONCISE_MODE_CONCISE : CONCISE_MODE_WAH,
                             .kernel = (concise_kernel)min_u32(set->kernel, CONCISE_KERNEL_AVX512),
                             .allocator = set->allocator};
}
