// Pd answers a few messages by calling the real `exit`, which would tear the engine down while its other threads run.
// Their methods are replaced as soon as Pd has started. engine/src/sketches/pd/native/quit.ts does the same for a patch.
#include <Bela.h>
#include <atomic>
#include <luthier/host.h>
#include <stdlib.h>

using Method = void (*)(void* self, float argument);

// Declared here because the SDK is built without Pd's headers.
extern "C" {
extern void *glob_pdobject, *canvas_class;
void* gensym(const char* name);
Method zgetfn(void* object, void* selector);
void class_addmethod(void* owner, Method method, void* selector, int firstType, ...);
int __real_libpd_init();
int __real_libpd_queued_init();
}

namespace {

constexpr int A_NULL = 0, A_DEFFLOAT = 6;
/// The argument of a canvas's `menuclose` that means "and then quit".
constexpr float kCloseAndQuit = 3;

std::atomic<bool> hasQuit;
Method closeCanvas;

void quit(void*, float) {
	if(hasQuit.exchange(true)) return;
	rt_fprintf(stderr, "The patch told Pd to quit. To end a run in good order, call Bela_requestStop().\n");
}

/// Between blocks, because Pd holds its lock while it delivers a message.
void exitIfQuit(void*) {
	if(hasQuit) exit(1);
}

void replace(void* owner, const char* selector, Method method) {
	class_addmethod(owner, method, gensym(selector), A_DEFFLOAT, A_NULL);
}

int catchQuit(int initResult) {
	if(closeCanvas || !canvas_class) return initResult;
	// A variable that holds a class can stand for an object of that class.
	closeCanvas = zgetfn(&canvas_class, gensym("menuclose"));
	replace(canvas_class, "menuclose", [](void* self, float how) { (how == kCloseAndQuit ? quit : closeCanvas)(self, how); });
	replace(glob_pdobject, "quit", quit);
	replace(glob_pdobject, "verifyquit", quit);
	// Pd would exit on finding that it has no watchdog process to write to.
	replace(glob_pdobject, "watchdog", [](void*, float) {});
	luthier::beforeRender(exitIfQuit, &hasQuit);
	return initResult;
}

} // namespace

extern "C" int __wrap_libpd_init() { return catchQuit(__real_libpd_init()); }
extern "C" int __wrap_libpd_queued_init() { return catchQuit(__real_libpd_queued_init()); }
