#include "Midi.h"
#include <glob.h>
#include <libraries/Channel/Channel.h>
#include <luthier/thread.h>

using luthier::Channel;

namespace {

const char* const kDefaultPort = "hw:1,0,0";
constexpr int kInputPriority = 50;
/// `ClockSlot.FRAMES` in protocol/src/shared/regions.ts.
constexpr int kFramesSlot = 2;

} // namespace

struct Midi::State {
	~State() { closeInput(); }

	bool openInput(const char* port) {
		closeInput();
		if(!input.open({"midi.in", port})) return false;
		finishing = false;
		if(!luthier::offline()) thread.start([](void* self) { static_cast<State*>(self)->listen(); }, this, kInputPriority, "midi-in");
		luthier::beforeRender([](void* self) { static_cast<State*>(self)->runCallbacks(); }, this);
		luthier::beforeCleanup([](void* self) { static_cast<State*>(self)->closeInput(); }, this);
		return true;
	}

	void closeInput() {
		if(!input.isOpen()) return;
		luthier::cancelAtCleanup(this);
		luthier::cancelBeforeRender(this);
		finishing = true;
		thread.join();
		input.close();
	}

	/// The next byte that is due by this block, or -1. Messages come whole, each with its status byte.
	int nextByte() {
		if(reader.hasByte() || takeTimed() || reader.take(input.inbox(), input.inbox().peek(), 0)) return reader.next();
		return -1;
	}

	bool takeTimed() {
		luthier::MessageRing timeline = input.timeline();
		// An offline render can outrun the engine, which refills the timeline.
		if(input.word(Channel::kMore) && timeline.usedBytes() == 0) Channel::syncIfOffline();
		uint8_t* record = timeline.peek();
		if(!record) return false;
		if(isDue(record)) return reader.take(timeline, record, Channel::kFrameBytes);
		timeline.keep();
		return false;
	}

	bool isDue(const uint8_t* record) const {
		double frame;
		luthier::shared::copy(&frame, record, sizeof(frame));
		return frame <= luthier::shared::load(*frames);
	}

	bool hasInput() {
		luthier::MessageRing timeline = input.timeline();
		uint8_t* record = timeline.peek();
		const bool due = record && isDue(record);
		if(record) timeline.keep();
		return due || input.inbox().hasMessage();
	}

	bool hasCallback() const { return parsing && (parser.isCallbackEnabled() || parser.isSysexCallbackEnabled()); }

	/// Offline the callbacks run right here, so that each message has had its effect when its block is rendered.
	void runCallbacks() {
		if(!hasCallback()) return;
		if(luthier::offline()) parser.readSource();
		else if(hasInput()) {
			rendering = true;
			thread.wake();
		}
	}

	void listen() {
		for(; !finishing; luthier::Thread::park())
			if(rendering && hasCallback() && !Bela_stopRequested()) parser.readSource();
	}

	const volatile double* frames = static_cast<double*>(luthier::region("clock").data) + kFramesSlot;
	Channel input;
	Channel output;
	luthier::InboxReader reader;
	MidiParser parser{[](void* self) { return static_cast<State*>(self)->nextByte(); }, this};
	std::atomic<bool> parsing{false};
	/// Callbacks wait for the first block, since they may use what `setup` has yet to make.
	std::atomic<bool> rendering{false};
	std::atomic<bool> finishing{false};
	luthier::Thread thread;
};

Midi::Midi() : state(new State) {}
Midi::~Midi() { delete state; }

int Midi::readFrom(const char* port) { return state->openInput(port ? port : kDefaultPort) ? 1 : -1; }
int Midi::writeTo(const char* port) { return state->output.open({"midi.out", port ? port : kDefaultPort}) ? 1 : -1; }
bool Midi::isInputEnabled() { return state->input.isOpen(); }
bool Midi::isOutputEnabled() { return state->output.isOpen(); }

void Midi::cleanup() {
	state->closeInput();
	state->output.close();
}

void Midi::enableParser(bool enable) {
	state->parser.reset();
	state->parsing = enable;
}

MidiParser* Midi::getParser() { return state->parsing ? &state->parser : nullptr; }

void Midi::setParserCallback(void (*callback)(MidiChannelMessage, void*), void* argument) {
	state->parser.setCallback(callback, argument);
	state->parsing = true;
}

int Midi::getInput() {
	if(state->parsing) return -3;
	return isInputEnabled() ? state->nextByte() : -2;
}

int Midi::writeOutput(const midi_byte_t* bytes, unsigned length) {
	if(!isOutputEnabled()) return 0;
	uint8_t* room = state->output.reserve(Channel::kData, Channel::kFrameBytes + length);
	if(!room) return -1;
	const double frame = luthier::shared::load(*state->frames);
	luthier::shared::copy(room, &frame, sizeof(frame));
	luthier::shared::copy(room + Channel::kFrameBytes, bytes, length);
	state->output.commit(room, Channel::kFrameBytes + length);
	return 1;
}

int Midi::writeMessage(midi_byte_t status, midi_byte_t channel, midi_byte_t data) {
	const midi_byte_t bytes[] = {makeStatusByte(status, channel), midi_byte_t(data & 0x7f)};
	return writeOutput(bytes, sizeof(bytes));
}

int Midi::writeMessage(midi_byte_t status, midi_byte_t channel, midi_byte_t data1, midi_byte_t data2) {
	const midi_byte_t bytes[] = {makeStatusByte(status, channel), midi_byte_t(data1 & 0x7f), midi_byte_t(data2 & 0x7f)};
	return writeOutput(bytes, sizeof(bytes));
}

int Midi::writeMessage(const MidiChannelMessage& message) {
	midi_byte_t bytes[3];
	const unsigned length = message.toBytes(bytes);
	return length > 0 ? writeOutput(bytes, length) : -1;
}

int Midi::writeNoteOff(midi_byte_t channel, midi_byte_t pitch, midi_byte_t velocity) {
	return writeMessage(0x80, channel, pitch, velocity);
}

int Midi::writeNoteOn(midi_byte_t channel, midi_byte_t pitch, midi_byte_t velocity) {
	return writeMessage(0x90, channel, pitch, velocity);
}

int Midi::writePolyphonicKeyPressure(midi_byte_t channel, midi_byte_t pitch, midi_byte_t pressure) {
	return writeMessage(0xa0, channel, pitch, pressure);
}

int Midi::writeControlChange(midi_byte_t channel, midi_byte_t controller, midi_byte_t value) {
	return writeMessage(0xb0, channel, controller, value);
}

int Midi::writeProgramChange(midi_byte_t channel, midi_byte_t program) { return writeMessage(0xc0, channel, program); }
int Midi::writeChannelPressure(midi_byte_t channel, midi_byte_t pressure) { return writeMessage(0xd0, channel, pressure); }
int Midi::writePitchBend(midi_byte_t channel, uint16_t bend) { return writeMessage(0xe0, channel, bend, bend >> 7); }

void Midi::createAllPorts(std::vector<Midi*>& ports, bool useParser) {
	std::vector<std::string> names;
	glob_t found = {};
	// An offline render leaves devices alone.
	if(!luthier::offline()) glob("/dev/snd/midiC*D*", 0, nullptr, &found);
	for(size_t n = 0; n < found.gl_pathc; ++n) {
		int card, device;
		if(sscanf(found.gl_pathv[n], "/dev/snd/midiC%dD%d", &card, &device) == 2)
			names.push_back("hw:" + std::to_string(card) + "," + std::to_string(device) + ",0");
	}
	globfree(&found);
	if(names.empty()) names.push_back(kDefaultPort);
	for(const std::string& name : names) {
		ports.push_back(new Midi);
		ports.back()->readFrom(name.c_str());
		ports.back()->writeTo(name.c_str());
		ports.back()->enableParser(useParser);
	}
}

void Midi::destroyPorts(std::vector<Midi*>& ports) {
	for(Midi* port : ports) delete port;
	ports.clear();
}
