#include <luthier/host.h>

// Declared here because the SDK is built without Pd's headers.
extern "C" {
int libpd_process_raw(const float* input, float* output);
float* get_sys_soundin();
float* get_sys_soundout();
}

namespace {

// Pd's state is global, so two builds cannot both run it.
const bool claimed = (luthier::claimExclusive("Pd's global state"), true);

} // namespace

extern "C" {

// These are weak, since a project that was written for another libpd may bring its own.

// Each buffer is copied onto itself.
__attribute__((weak)) int libpd_process_sys() {
	return libpd_process_raw(get_sys_soundin(), get_sys_soundout());
}

__attribute__((weak)) void sys_dontmanageio(int) {}

__attribute__((weak)) int sys_doio(void*) {
	return 0;
}
}
