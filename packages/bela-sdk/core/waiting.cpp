// Sleeping, parking and waking, in real time and in the offline lock step.
#include "threads.h"

namespace luthier {
namespace {

/// Linux never sleeps for less than its timer slack; a loop of shorter sleeps would make a render crawl.
constexpr double kShortestOfflineSleep = 50e-6;
constexpr double kPollSeconds = 0.0005;

double& wakeAt(const ThreadState& thread) { return *reinterpret_cast<double*>(thread.slot + TaskWord::WAKE_AT); }

void yieldTurn(ThreadState& self, int32_t signalSeen, double deadline) {
	int32_t& state = self.slot[TaskWord::STATE];
	const int waiting = deadline < kForever ? TaskState::SLEEPING : TaskState::IDLE;
	store(wakeAt(self), deadline);
	store(state, waiting);
	if(load(self.signal) != signalSeen) change(state, waiting, TaskState::READY);
	futexWake(state);
	awaitTurn(self);
}

/// The scheduler runs between blocks, so a `render` that waits for another thread has to give it turns itself.
void lendTurn(double deadline) {
	double& clock = engine.clock[ClockSlot::NOW];
	ThreadState* next = nullptr;
	double nextTime = deadline;
	for(ThreadState& thread : allThreads()) {
		const int32_t state = load(thread.slot[TaskWord::STATE]);
		if(state != TaskState::READY && state != TaskState::SLEEPING) continue;
		const double time = state == TaskState::READY ? load(clock) : load(wakeAt(thread));
		if(time >= nextTime) continue;
		next = &thread;
		nextTime = time;
	}
	if(nextTime == kForever) return machineSleep(kPollSeconds);
	if(nextTime > load(clock)) store(clock, nextTime);
	if(!next) return;

	int32_t& state = next->slot[TaskWord::STATE];
	store(state, TaskState::RUNNING);
	futexWake(state);
	const double limit = machineSeconds() + 5;
	while(load(state) == TaskState::RUNNING && machineSeconds() < limit) futexWait(state, TaskState::RUNNING, 0.1);
}

} // namespace

void awaitTurn(ThreadState& self) {
	int32_t& state = self.slot[TaskWord::STATE];
	for(int32_t seen; (seen = load(state)) != TaskState::RUNNING;) futexWait(state, seen);
}

void waitOnce(ThreadState* self, int32_t signalSeen, double deadline) {
	if(self && engine.offline) return yieldTurn(*self, signalSeen, deadline);
	if(self) return futexWait(self->signal, signalSeen, deadline - now());
	if(engine.offline && onAudioThread()) return lendTurn(deadline);
	machineSleep(kPollSeconds);
}

void nudge(ThreadState& thread) {
	add(thread.signal, 1);
	if(!engine.offline) return futexWake(thread.signal);
	int32_t& state = thread.slot[TaskWord::STATE];
	if(!change(state, TaskState::IDLE, TaskState::READY)) change(state, TaskState::SLEEPING, TaskState::READY);
}

void interruptAll() {
	for(ThreadState& thread : allThreads()) {
		if(!isAlive(thread)) continue;
		store(thread.interrupted, true);
		nudge(thread);
	}
}

void idleForBlock() {
	const double seconds = blockSeconds() > 0 ? blockSeconds() : kPollSeconds;
	waitUntil([] { return false; }, now() + seconds);
}

void waitWhileParked() {
	int32_t& standby = load(engine.control)[ControlWord::STANDBY];
	while(load(standby) == Standby::PARKED && !onAudioThread()) futexWait(standby, Standby::PARKED);
}

void sleep(double seconds) {
	ThreadState* self = Thread::current();
	// A `render` that waits without end is seldom in its own code, where an interrupt could end it.
	if(onAudioThread() && dropped()) exitSketch(1);
	if(!self && !(engine.offline && onAudioThread())) return machineSleep(seconds);
	if(engine.offline && seconds < kShortestOfflineSleep) seconds = kShortestOfflineSleep;
	if(self) self->stopPolls = self->clockReads = 0;
	waitUntil([&] { return self && exchange(self->interrupted, false); }, now() + seconds);
	waitWhileParked();
}

bool Thread::park(double seconds) {
	ThreadState* self = current();
	if(!self) {
		// Nothing can wake this thread, so its caller's loop polls.
		waitUntil([] { return false; }, now() + (seconds >= 0 && seconds < kPollSeconds ? seconds : kPollSeconds));
		return false;
	}
	self->stopPolls = self->clockReads = 0;
	const auto woken = [&] { return exchange(self->permit, false) || exchange(self->interrupted, false); };
	return waitUntil(woken, seconds < 0 ? kForever : now() + seconds);
}

void Thread::wake(ThreadState* thread) {
	if(thread && !exchange(thread->permit, true)) nudge(*thread);
}

void Thread::wake() { wake(load(state)); }

} // namespace luthier
