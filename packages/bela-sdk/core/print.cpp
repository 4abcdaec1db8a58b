// Only a real-time audio thread queues its text. Any other writes at once, which keeps it in order with `printf`.
#include "engine.h"
#include <luthier/ring.h>
#include <stdio.h>
#include <stdio_ext.h>

namespace luthier {
namespace {

MessageRing console;
bool queued;
/// A record of the console ring: its kind, then text.
char record[1 + 4096];

} // namespace

void openConsole() {
	console = MessageRing("console");
	// The streams outlive a hot swap, and the earlier build may be holding stdin's lock as it waits for a key.
	if(!__flbf(stdout)) setvbuf(stdout, nullptr, _IOLBF, 0);
	// Reading a line-buffered stream first flushes a prompt that has no line end.
	if(!__flbf(stdin)) setvbuf(stdin, nullptr, _IOLBF, 0);
}

void awaitConsole() {
	if(!exchange(queued, false)) return;
	const uint32_t mark = console.mark();
	const double limit = machineSeconds() + 1;
	while(!console.passed(mark) && machineSeconds() < limit) machineSleep(0.001);
	// The engine answers calls, even unknown ones, on the thread that writes out what it has taken.
	call("console.written", nullptr, 0, nullptr, 0);
}

void warn(const char* format, ...) {
	char text[1024];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(text, sizeof text, format, arguments);
	va_end(arguments);
	rt_fprintf(stderr, "warning: %s\n", text);
}

} // namespace luthier

using namespace luthier;

int rt_vfprintf(FILE* stream, const char* format, va_list arguments) {
	if(offline() || (stream != stdout && stream != stderr)) return vfprintf(stream, format, arguments);
	if(muted()) return vsnprintf(nullptr, 0, format, arguments);
	if(!onAudioThread()) {
		const int length = vfprintf(stream, format, arguments);
		fflush(stream);
		return length;
	}
	record[0] = stream == stdout ? ConsoleKind::STDOUT : ConsoleKind::STDERR;
	const int length = vsnprintf(record + 1, sizeof record - 1, format, arguments);
	const int longest = sizeof record - 2;
	if(length > 0) console.push(record, 1 + (length < longest ? length : longest));
	store(queued, true);
	return length;
}

int rt_vprintf(const char* format, va_list arguments) { return rt_vfprintf(stdout, format, arguments); }

int rt_fprintf(FILE* stream, const char* format, ...) {
	va_list arguments;
	va_start(arguments, format);
	const int length = rt_vfprintf(stream, format, arguments);
	va_end(arguments);
	return length;
}

int rt_printf(const char* format, ...) {
	va_list arguments;
	va_start(arguments, format);
	const int length = rt_vfprintf(stdout, format, arguments);
	va_end(arguments);
	return length;
}

int rt_puts(const char* text) { return rt_printf("%s\n", text); }

void rt_print_auto_init(int) {}

void rt_print_flush_buffers() {}
