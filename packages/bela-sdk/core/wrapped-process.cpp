// A sketch believes that it is a program of its own, but its process and signals are the engine's.
#include "engine.h"

namespace luthier {
namespace {

using Handler = void (*)(int);

struct sigaction interruptAction, terminateAction;

struct sigaction* keptAction(int number) {
	return number == SIGINT ? &interruptAction : number == SIGTERM ? &terminateAction : nullptr;
}

} // namespace

void runStopHandler() {
	const int numbers[] = {SIGINT, SIGTERM};
	for(int number : numbers) {
		const struct sigaction& action = *keptAction(number);
		if(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) continue;
		siginfo_t details = {};
		details.si_signo = number;
		if(action.sa_flags & SA_SIGINFO) action.sa_sigaction(number, &details, nullptr);
		else action.sa_handler(number);
		return;
	}
}

namespace wrapped {

void exit(int status) WRAPPED("exit");
void exit(int status) {
	platform::exitIfForked(status, true);
	exitSketch(status);
}

void exitAtOnce(int status) WRAPPED("_exit");
void exitAtOnce(int status) {
	platform::exitIfForked(status, false);
	exitSketch(status);
}

int setAction(int number, const struct sigaction* action, struct sigaction* previous) WRAPPED("sigaction");
int setAction(int number, const struct sigaction* action, struct sigaction* previous) {
	struct sigaction* kept = keptAction(number);
	if(!kept) return platform::setSignalAction(number, action, previous);
	const struct sigaction before = *kept;
	if(action) *kept = *action;
	if(previous) *previous = before;
	return 0;
}

Handler signal(int number, Handler handler) WRAPPED("signal");
Handler signal(int number, Handler handler) {
	struct sigaction action = {}, previous = {};
	action.sa_handler = handler;
	action.sa_flags = SA_RESTART;
	return setAction(number, &action, &previous) == 0 ? previous.sa_handler : SIG_ERR;
}

} // namespace wrapped
} // namespace luthier
