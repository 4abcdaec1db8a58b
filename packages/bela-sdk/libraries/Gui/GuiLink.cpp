#include "GuiLink.h"
#include <stdio.h>

namespace luthier {

bool GuiLink::open() {
	if(slot()) return true;
	if(call("gui.open", "", 0, &slotIndex, sizeof(slotIndex)) < 0) {
		fputs("A sketch can have 2 Gui objects. Share one between its parts.\n", stderr);
		return false;
	}
	outbox = MessageRing("gui.outbox");
	__atomic_store_n(&claimed, static_cast<Slot*>(region("gui.slots").data) + slotIndex, __ATOMIC_RELEASE);
	return true;
}

void* GuiLink::reserve(Record type, int id, uint64_t length) {
	if(muted()) return nullptr;
	if(length > (type == kJson ? kMaxControlBytes : kMaxBufferBytes)) {
		send(kTooLarge, id, "", 0);
		return nullptr;
	}
	uint8_t* record = outbox.reserve(kRecordHeaderBytes + length);
	if(!record) return nullptr;
	const int32_t header[] = {type, id};
	shared::copy(record, header, sizeof(header));
	return record + kRecordHeaderBytes;
}

void GuiLink::commit(void* payload, size_t length) {
	outbox.commit(static_cast<uint8_t*>(payload) - kRecordHeaderBytes, kRecordHeaderBytes + length);
}

bool GuiLink::send(Record type, int id, const void* payload, size_t length) {
	void* room = reserve(type, id, length);
	if(!room) return false;
	shared::copy(room, payload, length);
	commit(room, length);
	return true;
}

} // namespace luthier
