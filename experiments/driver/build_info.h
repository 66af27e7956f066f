/* How setbench was built. mk/build-info.sh writes the file that defines these. */
#ifndef DRIVER_BUILD_INFO_H
#define DRIVER_BUILD_INFO_H

extern const char build_commit[], build_compiler[], build_flags[];
extern const int build_dirty; /* -1 outside a git checkout */

#endif
