/* The choice of cores, on made-up copies of /sys/devices. */
#include "../testing.h"

#include "experiments/driver/processes/processes.h"

#include <ftw.h>
#include <sys/stat.h>

static char devices[64];

static int make_folder(void **state) {
    (void)state;
    (void)snprintf(devices, sizeof devices, "/tmp/cores-XXXXXX");
    return !mkdtemp(devices);
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static int remove_devices(void **state) {
    (void)state;
    return nftw(devices, remove_one, 8, FTW_DEPTH | FTW_PHYS);
}

static void write_file(const char *name, const char *text) {
    char path[256];
    (void)snprintf(path, sizeof path, "%s/%s", devices, name);
    for (char *slash = path + strlen(devices); (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0700);
    }
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

/* A bit for each of eight cores. */
static void assert_choice(unsigned allowed, int present, unsigned chosen, const char *kind) {
    cpu_set_t cores;
    CPU_ZERO(&cores);
    for (size_t core = 0; core < 8; core++)
        if (allowed >> core & 1)
            CPU_SET(core, &cores);
    const char *found = choose_cores(&cores, present, devices);
    assert_string_equal(found ? found : "alike", kind);
    for (size_t core = 0; core < 8; core++)
        assert_int_equal(CPU_ISSET(core, &cores) != 0, chosen >> core & 1);
}

static void a_run_stays_under_one_last_cache(void **state) {
    (void)state;
    assert_choice(0xfe, 5, 0xfe, "alike");
    write_file("system/cpu/cpu5/cache/index3/shared_cpu_list", "0-1,4-5\n");
    assert_choice(0xfe, 5, 0x32, "alike");
}

static void intels_larger_cores_come_first(void **state) {
    (void)state;
    write_file("cpu_core/cpus", "0-3\n");
    write_file("cpu_atom/cpus", "4-7\n");
    assert_choice(0xff, 6, 0x0f, "performance");
    assert_choice(0x30, 4, 0x30, "efficiency");
}

static void other_cores_are_told_apart_by_capacity(void **state) {
    (void)state;
    write_file("system/cpu/cpu0/cpu_capacity", "400\n");
    write_file("system/cpu/cpu1/cpu_capacity", "1000\n");
    write_file("system/cpu/cpu2/cpu_capacity", "1024\n");
    assert_choice(0x07, 0, 0x06, "performance");
    assert_choice(0x01, 0, 0x01, "efficiency");
}

int main(void) {
#define IN_A_FOLDER(test) cmocka_unit_test_setup_teardown(test, make_folder, remove_devices)
    const struct CMUnitTest tests[] = {IN_A_FOLDER(a_run_stays_under_one_last_cache),
                                       IN_A_FOLDER(intels_larger_cores_come_first),
                                       IN_A_FOLDER(other_cores_are_told_apart_by_capacity)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
