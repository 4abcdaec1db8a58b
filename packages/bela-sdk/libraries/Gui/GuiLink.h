// A Gui's slot in the engine. Mirrors protocol/src/shared/gui.ts.
#pragma once
#include <luthier/ring.h>

namespace luthier {

class GuiLink {
public:
	enum Record { kChar, kInt, kUnsigned, kFloat, kDouble, kText, kJson, kTooLarge, kPacket };
	enum Word { kPages, kWatched, kBuffers, kWantsControls, kWantsPackets, kClosed, kMail, kMailVersion };
	enum : size_t { kMaxBufferBytes = 8000000, kMaxControlBytes = 1000000, kMaxBuffers = 1024, kMaxSliders = 1024 };
	enum : size_t { kRecordHeaderBytes = 8 };

	struct BufferRow {
		int32_t type, capacity, unused[2];
	};
	struct SliderRow {
		double value, min, max, step;
	};
	/// Followed by `length` bytes, padded to 8.
	struct Letter {
		uint32_t id, length;
	};
	struct Slot {
		int32_t words[16];
		BufferRow buffers[kMaxBuffers];
		SliderRow sliders[kMaxSliders];
		char inbox[64 + (2 << 20)];
		char mailbox[8 << 20];
	};

	/// The first call waits for the engine. False, having said why, if the sketch has too many.
	bool open();
	/// Null until it is open.
	Slot* slot() const { return __atomic_load_n(&claimed, __ATOMIC_ACQUIRE); }
	int index() const { return slotIndex; }

	/// 0 until it is open.
	int word(Word which) const { return slot() ? shared::load(slot()->words[which]) : 0; }
	void setWord(Word which, int value) {
		if(slot()) shared::store(slot()->words[which], value);
	}

	/// Room to fill with `shared::copy` and then `commit`; or null, which the engine reports.
	void* reserve(Record type, int id, uint64_t length);
	void commit(void* payload, size_t length);
	bool send(Record type, int id, const void* payload, size_t length);

private:
	Slot* claimed = nullptr;
	int32_t slotIndex = -1;
	MessageRing outbox;
};

} // namespace luthier
