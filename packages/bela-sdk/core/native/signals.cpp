// Signal handlers belong to the process, which several builds share during a hot swap. Whichever build's handler is
// installed passes each signal on to the build whose thread it came to.
#include "signals.h"
#include <exception>
#include <sys/mman.h>

namespace luthier {
namespace {

constexpr int kSignals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, kInterrupt};
constexpr int kSignalCount = sizeof kSignals / sizeof *kSignals;
constexpr size_t kSignalStackBytes = 128 << 10;

struct Handlers {
	void (*signal)(int, siginfo_t*, void*);
	void (*terminate)();
};

/// Lies at the far end of each of our threads' signal stacks, where another build can find it.
struct Label {
	uint64_t magic;
	Handlers handlers;
};
constexpr uint64_t kMagic = 0x6c75746869657221;

Handlers handlersOfThread() {
	stack_t stack = {};
	sigaltstack(nullptr, &stack);
	const Label* label = stack.ss_flags & SS_DISABLE ? nullptr : static_cast<const Label*>(stack.ss_sp);
	return label && label->magic == kMagic ? label->handlers : Handlers{onSignal, onTerminate};
}

void passSignal(int number, siginfo_t* details, void* context) { handlersOfThread().signal(number, details, context); }

void passTerminate() { handlersOfThread().terminate(); }

/// The builds that are loaded, and what was installed before any of them. Shared by all of them.
struct Registry {
	pthread_mutex_t mutex;
	bool originalsSaved;
	struct sigaction originalActions[kSignalCount];
	std::terminate_handler originalTerminate;
	Handlers builds[64];
};
static_assert(sizeof(Registry) <= Layout::NATIVE_BUILDS_BYTES, "the registry must fit its region");

Registry& registry() {
	static Registry alone;
	void* shared = region("native.builds").data;
	return shared ? *static_cast<Registry*>(shared) : alone;
}

struct sigaction actionOf(const Handlers& handlers) {
	struct sigaction action = {};
	action.sa_sigaction = handlers.signal;
	action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART;
	return action;
}

} // namespace

SignalStack::SignalStack() {
	void* memory = mmap(nullptr, kSignalStackBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if(memory == MAP_FAILED) return;
	*static_cast<Label*>(memory) = {kMagic, {onSignal, onTerminate}};
	own.ss_sp = memory;
	own.ss_size = kSignalStackBytes;
	sigaltstack(&own, &previous);
}

SignalStack::~SignalStack() {
	if(!own.ss_sp) return;
	sigaltstack(&previous, nullptr);
	munmap(own.ss_sp, kSignalStackBytes);
}

void installHandlers() {
	Registry& all = registry();
	const Lock lock(all.mutex);
	const Handlers own = {passSignal, passTerminate};
	const struct sigaction action = actionOf(own);
	const bool first = !exchange(all.originalsSaved, true);
	for(int index = 0; index < kSignalCount; index++) {
		real::sigaction(kSignals[index], &action, first ? &all.originalActions[index] : nullptr);
	}
	const std::terminate_handler previous = std::set_terminate(passTerminate);
	if(first) all.originalTerminate = previous;
	for(Handlers& place : all.builds) {
		if(place.signal) continue;
		place = own;
		return;
	}
}

void removeHandlers() {
	Registry& all = registry();
	const Lock lock(all.mutex);
	const Handlers* heir = nullptr;
	for(Handlers& build : all.builds) {
		if(build.signal == passSignal) build = {};
		else if(build.signal) heir = &build;
	}
	if(std::get_terminate() == passTerminate) std::set_terminate(heir ? heir->terminate : all.originalTerminate);
	for(int index = 0; index < kSignalCount; index++) {
		struct sigaction current;
		real::sigaction(kSignals[index], nullptr, &current);
		const struct sigaction next = heir ? actionOf(*heir) : all.originalActions[index];
		if(current.sa_sigaction == passSignal) real::sigaction(kSignals[index], &next, nullptr);
	}
}

} // namespace luthier
