#include "recording.h"

#include <stdbool.h>
#include <stdio.h>
#include <sys/utsname.h>
#include <unistd.h>

/* The file's first line that begins so, or NULL. The caller frees it. */
static char *line_of(const char *path, const char *start) {
    FILE *file = fopen(path, "re");
    char *line = NULL;
    bool found = false;
    for (size_t capacity = 0; file && !found && getline(&line, &capacity, file) > 0;)
        found = strncmp(line, start, strlen(start)) == 0;
    if (file)
        (void)fclose(file);
    if (!found) {
        free(line);
        return NULL;
    }
    line[strcspn(line, "\n")] = '\0';
    return line;
}

/* What follows that start and a colon, or NULL. The caller frees it. */
static char *cpu_fact(const char *start) {
    char *line = line_of("/proc/cpuinfo", start);
    const char *colon = line ? strstr(line, ": ") : NULL;
    char *fact = colon ? new_text("%s", colon + 2) : NULL;
    free(line);
    return fact;
}

/* A hypervisor may give every generation one name, such as "AMD EPYC". The numbers differ. */
static json_t *cpu_name(void) {
    char *name = cpu_fact("model name"), *family = cpu_fact("cpu family"),
         *model = cpu_fact("model\t");
    name = name ? name : cpu_fact("CPU part");
    char *whole = name && family && model ? new_text("%s, family %s, model %s", name, family, model)
                                          : new_text("%s", name ? name : "unknown");
    json_t *text = json_text(whole);
    free(whole);
    free(model);
    free(family);
    free(name);
    return text;
}

/* An x86 CPU says so. Elsewhere a hypervisor may leave a sign, and no sign proves nothing. */
static json_t *is_virtual(void) {
    static const char *const signs[][2] = {{"/sys/hypervisor/type", ""},
                                           {"/proc/device-tree/compatible", "linux,dummy-virt"},
                                           {"/sys/class/dmi/id/sys_vendor", "QEMU"},
                                           {"/sys/class/dmi/id/sys_vendor", "VMware"},
                                           {"/sys/class/dmi/id/product_name", "Virtual Machine"}};
    char *line = line_of("/proc/cpuinfo", "flags");
    json_t *answer = line ? json_boolean(strstr(line, " hypervisor") != NULL) : json_null();
    for (size_t i = 0; !line && i < sizeof signs / sizeof *signs; i++)
        if ((line = line_of(signs[i][0], signs[i][1])))
            answer = json_true();
    free(line);
    return answer;
}

json_t *describe_machine(const char *core_kind) {
    struct utsname system;
    uname(&system);
    return json_pack("{so ss ss sI so ss*}", "cpu", cpu_name(), "architecture", system.machine,
                     "system", system.sysname, "cores", (json_int_t)sysconf(_SC_NPROCESSORS_ONLN),
                     "virtual", is_virtual(), "core_kind", core_kind);
}
