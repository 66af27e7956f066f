#include "processes.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define STEAL_COLUMN 8

/* Cores of one kind differ in capacity by less, for their top frequencies. */
#define LEAST_LIKE_CAPACITY 0.9

#define OF_A_CORE "%s/system/cpu/cpu%d/"

/* Narrows the cores to those in a list such as "0-3,8". It returns false if that would leave none.
 */
static bool narrow(cpu_set_t *cores, file_line list) {
    cpu_set_t both;
    CPU_ZERO(&both);
    for (char *at = list.text; isdigit((unsigned char)*at); at += *at == ',') {
        size_t first = strtoul(at, &at, 10), last = *at == '-' ? strtoul(at + 1, &at, 10) : first;
        for (; first <= last && first < CPU_SETSIZE; first++)
            if (CPU_ISSET(first, cores))
                CPU_SET(first, &both);
    }
    if (CPU_COUNT(&both) > 0)
        *cores = both;
    return CPU_COUNT(&both) > 0;
}

static const char *narrow_by_capacity(cpu_set_t *cores, const char *devices) {
    double capacities[CPU_SETSIZE], highest = 0, highest_allowed = 0;
    size_t count = 0;
    for (; count < CPU_SETSIZE; count++) {
        capacities[count] =
            strtod(line_after("", OF_A_CORE "cpu_capacity", devices, (int)count).text, NULL);
        if (capacities[count] == 0)
            break;
        highest = capacities[count] > highest ? capacities[count] : highest;
        if (CPU_ISSET(count, cores) && capacities[count] > highest_allowed)
            highest_allowed = capacities[count];
    }
    bool are_alike = true;
    for (size_t core = 0; core < count; core++) {
        are_alike &= capacities[core] >= LEAST_LIKE_CAPACITY * highest;
        if (capacities[core] < LEAST_LIKE_CAPACITY * highest_allowed)
            CPU_CLR(core, cores);
    }
    return are_alike                                          ? NULL
           : highest_allowed >= LEAST_LIKE_CAPACITY * highest ? "performance"
                                                              : "efficiency";
}

const char *choose_cores(cpu_set_t *cores, int present, const char *devices) {
    const char *kind = narrow(cores, line_after("", "%s/cpu_core/cpus", devices)) ? "performance"
                       : narrow(cores, line_after("", "%s/cpu_atom/cpus", devices))
                           ? "efficiency"
                           : narrow_by_capacity(cores, devices);
    if (present < 0 || !CPU_ISSET((size_t)present, cores))
        for (present = 0; present + 1 < CPU_SETSIZE && !CPU_ISSET((size_t)present, cores);)
            present++;
    narrow(cores, line_after("", OF_A_CORE "cache/index3/shared_cpu_list", devices, present));
    return kind;
}

const char *keep_to_like_cores(void) {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return NULL;
    const char *kind = choose_cores(&cores, sched_getcpu(), "/sys/devices");
    sched_setaffinity(0, sizeof cores, &cores);
    return kind;
}

double stolen_seconds(void) {
    cpu_set_t cores;
    FILE *file = sched_getaffinity(0, sizeof cores, &cores) == 0 ? fopen("/proc/stat", "re") : NULL;
    double ticks = 0;
    for (char line[512]; file && fgets(line, sizeof line, file) && strncmp(line, "cpu", 3) == 0;) {
        char *at = line + 3;
        if (!isdigit((unsigned char)*at) || !CPU_ISSET(strtoul(at, &at, 10), &cores))
            continue;
        for (int column = 1; column < STEAL_COLUMN; column++)
            (void)strtod(at, &at);
        ticks += strtod(at, NULL);
    }
    if (file)
        (void)fclose(file);
    return ticks / (double)sysconf(_SC_CLK_TCK);
}
