#pragma once
#include <luthier/host.h>
#include <luthier/shared.h>

namespace luthier {

/// A bounded queue of byte messages for any number of threads, laid out as in protocol/src/shared/ring.ts.
/// No call waits, locks or allocates. This is a view: copies share the memory, and one without any is always full
/// and always empty. A message in one of the engine's rings is written and read with `shared::copy`.
class MessageRing {
public:
	constexpr MessageRing() {}
	/// `memory` is zeroed, aligned to 8, and of a size that `bytesFor` gave.
	MessageRing(void* memory, size_t bytes)
		: base(static_cast<uint8_t*>(memory)), capacity(memory ? uint32_t(bytes - kHeaderBytes) : 0) {}
	/// The ring that a service of the engine declared.
	explicit MessageRing(const char* name) : MessageRing(region(name).data, region(name).bytes) {}

	/// The memory for a ring whose data area holds at least `capacity` bytes, up to 512 MiB.
	static size_t bytesFor(size_t capacity) {
		size_t area = 64;
		while(area < capacity && area < (size_t(1) << 29)) area *= 2;
		return kHeaderBytes + area;
	}

	explicit operator bool() const { return base != nullptr; }
	/// The longest message that an empty ring is sure to take.
	size_t maxLength() const { return base ? capacity / 2 - kRecordHeaderBytes : 0; }
	/// Counts a message that is still being written, so it does not tell whether there is one to read.
	size_t usedBytes() const { return base ? (load(word(kWrite)) - load(word(kRead))) & kPositionMask : 0; }
	bool hasMessage() const {
		if(!base) return false;
		const int32_t header = load(word(kHeaderBytes + (load(word(kRead)) & (capacity - 1))));
		return (header < 0 ? int32_t(load(word(kHeaderBytes))) : header) > 0;
	}
	/// Stands for every message so far.
	uint32_t mark() const { return base ? load(word(kWrite)) : 0; }
	/// Whether the messages that a recent `mark` stands for have all been taken.
	bool passed(uint32_t earlier) const { return !base || ((load(word(kRead)) - earlier) & kPositionMask) <= kPositionMask / 2; }

	/// Like `reserve`, but a failure is not counted: for a writer that will try again.
	uint8_t* tryReserve(size_t length) {
		if(!base || length > maxLength()) return nullptr;
		const uint32_t size = recordBytes(length);
		for(;;) {
			const uint32_t read = load(word(kRead));
			const uint32_t write = load(word(kWrite));
			const uint32_t start = write & (capacity - 1);
			const uint32_t skip = start + size > capacity ? capacity - start : 0;
			if(((write - read) & kPositionMask) + skip + size > capacity) return nullptr;
			const uint32_t next = (write + skip + size) & kPositionMask;
			if(!shared::change(*word(kWrite), write, next)) continue;
			if(skip > 0) store(word(kHeaderBytes + start), 0u - skip);
			return base + kHeaderBytes + (skip > 0 ? 0 : start) + kRecordHeaderBytes;
		}
	}

	/// Claims `length` zeroed bytes, aligned to 8, or counts a drop and gives null. Follow with `commit`.
	uint8_t* reserve(size_t length) {
		uint8_t* message = tryReserve(length);
		if(!message && base) shared::add(*word(kDropped), 1);
		return message;
	}

	/// Publishes a reserved message. `length` must be the one that was reserved.
	void commit(uint8_t* message, size_t length) { store(headerOf(message), uint32_t(length) + 1); }

	bool push(const void* data, size_t length) {
		uint8_t* message = reserve(length);
		if(!message) return false;
		shared::copy(message, data, length);
		commit(message, length);
		return true;
	}

	/// The oldest message, or null. Unless it is null, follow with `release` or `keep`.
	uint8_t* peek() {
		if(!base || shared::exchange(*word(kReaderBusy), 1) != 0) return nullptr;
		for(;;) {
			const uint32_t read = load(word(kRead));
			const uint32_t start = kHeaderBytes + (read & (capacity - 1));
			const uint32_t header = load(word(start));
			if(int32_t(header) > 0) return base + start + kRecordHeaderBytes;
			if(header == 0) break;
			store(word(start), 0);
			store(word(kRead), (read - header) & kPositionMask);
		}
		keep();
		return nullptr;
	}

	size_t lengthOf(uint8_t* message) const { return load(headerOf(message)) - 1; }

	/// Ends a `peek`, leaving the message in the ring.
	void keep() { store(word(kReaderBusy), 0); }

	/// Ends a `peek`, removing the message.
	void release(uint8_t* message) {
		const uint32_t size = recordBytes(lengthOf(message));
		shared::clear(message - kRecordHeaderBytes, size);
		store(word(kRead), (load(word(kRead)) + size) & kPositionMask);
		keep();
	}

	/// Moves the oldest message into `into`, cut to fit. Gives its whole length, or -1 when there is none.
	ssize_t pop(void* into, size_t room) {
		uint8_t* message = peek();
		if(!message) return -1;
		const size_t length = lengthOf(message);
		shared::copy(into, message, length < room ? length : room);
		release(message);
		return ssize_t(length);
	}

	/// How many messages were dropped since the last call.
	uint32_t takeDropped() { return base ? shared::exchange(*word(kDropped), 0) : 0; }

private:
	enum : uint32_t { kWrite = 0, kRead = 4, kDropped = 8, kReaderBusy = 12 };
	enum : uint32_t { kHeaderBytes = 64, kRecordHeaderBytes = 8, kPositionMask = 0x3fffffff };

	static uint32_t recordBytes(size_t length) { return kRecordHeaderBytes + ((uint32_t(length) + 7) & ~7u); }
	static int32_t* headerOf(uint8_t* message) { return reinterpret_cast<int32_t*>(message - kRecordHeaderBytes); }
	static uint32_t load(const int32_t* from) { return shared::load(*from); }
	static void store(int32_t* to, uint32_t value) { shared::store(*to, value); }
	int32_t* word(uint32_t byteOffset) const { return reinterpret_cast<int32_t*>(base + byteOffset); }

	uint8_t* base = nullptr;
	uint32_t capacity = 0;
};

} // namespace luthier
