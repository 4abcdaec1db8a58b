#pragma once
#include "MidiParser.h"
#include <Bela.h>
#include <string>
#include <type_traits>
#include <vector>

/// MIDI in and out. A port of any name opens: it hears the IDE's MIDI panel and the scenario, and also the device
/// of that name whenever one is plugged in. Apart from opening and closing, everything is safe in `render`.
class Midi {
	template <typename Number> using IfNumber = typename std::enable_if<std::is_integral<Number>::value>::type;
	static std::string nameOf(int port) { return "hw:" + std::to_string(port + 1) + ",0,0"; }

public:
	Midi();
	Midi(Midi&& other) noexcept : state(other.state) { other.state = nullptr; }
	~Midi();

	/// "hw:1,0,0", also used for null, is the first USB device. Gives 1, or a negative number on failure.
	int readFrom(const char* port);
	int writeTo(const char* port);
	/// Until 2016 ports had numbers, 0 being the first USB device. As plain overloads, `NULL` would be ambiguous.
	template <typename Number, typename = IfNumber<Number>> int readFrom(Number port) { return readFrom(nameOf(port).c_str()); }
	template <typename Number, typename = IfNumber<Number>> int writeTo(Number port) { return writeTo(nameOf(port).c_str()); }
	bool isInputEnabled();
	bool isOutputEnabled();
	/// Closes both ports now, rather than when the sketch stops.
	void cleanup();

	/// With the parser on, input arrives as messages; with it off, as bytes through `getInput`. Turning it on resets it.
	void enableParser(bool enable);
	/// Null while the parser is off.
	MidiParser* getParser();
	/// Turns the parser on, and calls back with each message, on the input's own thread.
	void setParserCallback(void (*callback)(MidiChannelMessage, void*), void* argument = nullptr);
	/// The next raw byte; -1 if there is none, -2 if no input is open, -3 if the parser is on.
	int getInput();

	/// Each write gives 1, 0 if no output is open, or -1. Channels are 0 to 15, and data is masked to 7 bits.
	int writeOutput(midi_byte_t byte) { return writeOutput(&byte, 1); }
	int writeOutput(const midi_byte_t* bytes, unsigned length);
	int writeMessage(midi_byte_t status, midi_byte_t channel, midi_byte_t data);
	int writeMessage(midi_byte_t status, midi_byte_t channel, midi_byte_t data1, midi_byte_t data2);
	int writeMessage(const MidiChannelMessage& message);
	int writeNoteOff(midi_byte_t channel, midi_byte_t pitch, midi_byte_t velocity);
	int writeNoteOn(midi_byte_t channel, midi_byte_t pitch, midi_byte_t velocity);
	int writePolyphonicKeyPressure(midi_byte_t channel, midi_byte_t pitch, midi_byte_t pressure);
	int writeControlChange(midi_byte_t channel, midi_byte_t controller, midi_byte_t value);
	int writeProgramChange(midi_byte_t channel, midi_byte_t program);
	int writeChannelPressure(midi_byte_t channel, midi_byte_t pressure);
	/// `bend` is 0 to 16383, with 8192 in the middle.
	int writePitchBend(midi_byte_t channel, uint16_t bend);

	static midi_byte_t makeStatusByte(midi_byte_t status, midi_byte_t channel) { return (status & 0xf0) | (channel & 0xf); }
	/// Adds a new `Midi`, open both ways, for each ALSA raw device; with none, a single one for "hw:1,0,0".
	static void createAllPorts(std::vector<Midi*>& ports, bool useParser = false);
	/// Deletes what `createAllPorts` made.
	static void destroyPorts(std::vector<Midi*>& ports);

private:
	struct State;
	State* state;
};
