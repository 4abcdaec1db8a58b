// A sketch's end of a port, socket or file that the engine holds. Mirrors runtime/src/io/layout.ts.
#pragma once
#include <initializer_list>
#include <luthier/ring.h>
#include <string>

namespace luthier {

/// Opening and closing are not for `render`; nothing else waits or allocates in real time.
class Channel {
public:
	enum Operation { kData, kClose, kFileType, kFormat, kHeader, kFooter, kEcho, kEchoInterval, kBroadcast };
	enum Word { kState, kMore, kUnwritten, kPort };
	enum : size_t { kFrameBytes = 8, kSenderBytes = 8, kMaxMidiBytes = 16384, kMaxDatagramBytes = 65507 };

	Channel() {}
	Channel(const Channel&) = delete;
	Channel& operator=(const Channel&) = delete;
	~Channel() { close(); }

	/// Takes a kind and its arguments. If false, the engine has said why. It closes by itself after `cleanup`.
	bool open(std::initializer_list<std::string> kindAndArguments);
	void close();
	bool isOpen() const { return __atomic_load_n(&index, __ATOMIC_ACQUIRE) >= 0; }
	/// Open, and its device is still there.
	bool isWorking() const;

	/// 0 while closed.
	int word(Word which) const { return isOpen() ? shared::load(words[which]) : 0; }
	void addToWord(Word which, int amount) { shared::add(words[which], amount); }

	/// Room to fill with `shared::copy` and then `commit`, or null if closed or full. An offline render waits for room instead.
	uint8_t* reserve(Operation operation, size_t length);
	void commit(uint8_t* payload, size_t length);
	bool send(Operation operation, const void* payload, size_t length);
	/// From 0 to 1: how full the queue to the engine is.
	float backlog() const;

	/// Offline, waits until the engine has caught up. In real time, does nothing.
	static void syncIfOffline();

	/// What has arrived, and what is known ahead of its time. Both are empty while closed.
	MessageRing inbox() const;
	MessageRing timeline() const;

private:
	int index = -1;
	int32_t* words = nullptr;
	MessageRing outbox;
};

/// Turns the records of a MIDI or serial channel back into a stream of bytes.
class InboxReader {
public:
	bool hasByte() const { return position < length; }
	uint8_t next() { return bytes[position++]; }
	/// Takes over the record that `ring.peek` gave, if any, without its first `skip` bytes.
	bool take(MessageRing ring, uint8_t* record, size_t skip);

private:
	uint8_t bytes[Channel::kMaxMidiBytes];
	size_t length = 0;
	size_t position = 0;
};

} // namespace luthier
