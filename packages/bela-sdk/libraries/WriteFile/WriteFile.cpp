#include "WriteFile.h"
#include <libraries/Channel/Channel.h>

using luthier::Channel;

struct WriteFile::State {
	void set(Channel::Operation operation, const std::string& text) {
		if(!channel.isOpen()) early.emplace_back(operation, text);
		channel.send(operation, text.data(), text.size());
	}

	Channel channel;
	/// What was set before `setup`.
	std::vector<std::pair<Channel::Operation, std::string>> early;
};

// Made on first use, so that the copies in `vector<WriteFile>(4, WriteFile())` are four files.
WriteFile::State& WriteFile::own() {
	if(!state) state = std::make_shared<State>();
	return *state;
}

WriteFile::WriteFile(const std::string& name, bool overwrite, bool append) { setup(name, overwrite, append); }

void WriteFile::setup(const std::string& name, bool overwrite, bool append) {
	if(overwrite) luthier::claimExclusive(("the file " + name).c_str());
	if(!own().channel.open({"file", name, !overwrite ? "new" : append ? "append" : "overwrite"})) return;
	for(const auto& [operation, text] : own().early) own().channel.send(operation, text.data(), text.size());
}

void WriteFile::cleanup() { own().channel.close(); }
void WriteFile::setFileType(WriteFileType type) { own().set(Channel::kFileType, std::to_string(type)); }
void WriteFile::setFormat(const std::string& format) { own().set(Channel::kFormat, format); }
void WriteFile::setHeader(const std::string& header) { own().set(Channel::kHeader, header); }
void WriteFile::setFooter(const std::string& footer) { own().set(Channel::kFooter, footer); }
void WriteFile::setEcho(bool echo) { own().set(Channel::kEcho, echo ? "1" : "0"); }
void WriteFile::setEchoInterval(int lines) { own().set(Channel::kEchoInterval, std::to_string(lines)); }

void WriteFile::log(const float* values, int count) {
	constexpr int kMaxPiece = 65536;
	if(!state || luthier::muted()) return;
	Channel& channel = state->channel;
	for(int first = 0; first < count; first += kMaxPiece) {
		const int length = count - first < kMaxPiece ? count - first : kMaxPiece;
		uint8_t* room = channel.reserve(Channel::kData, length * sizeof(float));
		if(!room) return;
		luthier::shared::copy(room, values + first, length * sizeof(float));
		channel.addToWord(Channel::kUnwritten, length);
		channel.commit(room, length * sizeof(float));
	}
}

int WriteFile::getOffset() { return luthier::offline() ? 0 : own().channel.word(Channel::kUnwritten); }
float WriteFile::getBufferStatus() { return luthier::offline() ? 1 : 1 - own().channel.backlog(); }
