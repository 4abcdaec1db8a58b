#include "Gui.h"
#include <atomic>
#include <luthier/thread.h>
#include <luthier/waiting.h>
#include <mutex>

/// The thread that runs a Gui's callbacks, until the sketch is asked to stop.
class Gui::Listener {
public:
	typedef std::function<void(const char* payload, size_t length)> Callback;

	explicit Listener(Link& link) : link(link) {
		// With no page there is nothing to wait for.
		if(!link.word(Link::kWatched)) return;
		luthier::beforeCleanup([](void* listener) { static_cast<Listener*>(listener)->stop(); }, this);
		thread.start([](void* listener) { static_cast<Listener*>(listener)->run(); }, this, 0, "gui");
	}
	~Listener() { stop(); }

	void setCallback(Link::Record type, Callback callback) {
		std::lock_guard<std::mutex> lock(mutex);
		link.setWord(type == Link::kJson ? Link::kWantsControls : Link::kWantsPackets, callback != nullptr);
		(type == Link::kJson ? onControl : onPacket) = std::move(callback);
	}

private:
	/// A copy, since a callback may replace itself.
	Callback callbackFor(int32_t type) {
		std::lock_guard<std::mutex> lock(mutex);
		return type == Link::kJson ? onControl : onPacket;
	}

	void stop() {
		luthier::cancelAtCleanup(this);
		finishing = true;
		thread.join();
	}

	void run() {
		luthier::MessageRing inbox(link.slot()->inbox, sizeof(link.slot()->inbox));
		for(unsigned polls = 0; !finishing; ++polls) {
			uint8_t* record = Bela_stopRequested() ? nullptr : inbox.peek();
			if(!record) {
				luthier::Thread::park(luthier::pauseAfter(polls));
				continue;
			}
			polls = 0;
			const int32_t type = luthier::shared::load(*reinterpret_cast<int32_t*>(record));
			std::string payload(inbox.lengthOf(record) - Link::kRecordHeaderBytes, 0);
			luthier::shared::copy(payload.data(), record + Link::kRecordHeaderBytes, payload.size());
			inbox.release(record);
			if(const Callback callback = callbackFor(type)) callback(payload.c_str(), payload.size());
		}
	}

	Link& link;
	std::mutex mutex;
	Callback onControl, onPacket;
	std::atomic<bool> finishing{false};
	luthier::Thread thread;
};

Gui::Gui() {}

Gui::Gui(unsigned int port, std::string address) { setup(port, address); }

Gui::~Gui() {
	luthier::cancelBeforeRender(this);
	listener.reset();
	cleanup();
}

bool Gui::open() {
	if(link.slot()) return true;
	if(!link.open()) return false;
	setupThread = luthier::Thread::current();
	const auto beforeBlock = [](void* self) {
		Gui& gui = *static_cast<Gui*>(self);
		__atomic_store_n(&gui.setupThread, nullptr, __ATOMIC_RELAXED);
		gui.takeMail();
	};
	return luthier::beforeRender(beforeBlock, this);
}

int Gui::setup(std::string, unsigned int, std::string) { return setup(); }

int Gui::setup(unsigned int, std::string) {
	if(!open()) return -1;
	link.setWord(Link::kClosed, false);
	return 0;
}

void Gui::cleanup() { link.setWord(Link::kClosed, true); }

unsigned int Gui::setBuffer(char type, unsigned int size) {
	if(type != 'f' && type != 'd' && type != 'c') {
		throw std::runtime_error("A Gui buffer's type is 'f' (float), 'd' (integer) or 'c' (char).");
	}
	const size_t most = Link::kMaxBufferBytes / (type == 'c' ? 1 : 4);
	if(size > most) {
		throw std::runtime_error(
			"A Gui buffer cannot hold " + std::to_string(size) + " elements. Ask for 0 to " + std::to_string(most) + ".");
	}
	const unsigned int id = link.word(Link::kBuffers);
	if(id == Link::kMaxBuffers) throw std::runtime_error("A Gui has up to 1024 buffers. Use fewer, longer ones.");
	if(!open()) throw std::runtime_error("This Gui could not be opened.");
	buffers[id].reset(new DataBuffer(type, size));
	const Link::BufferRow row = {type, int32_t(buffers[id]->getCapacity()), {}};
	luthier::shared::copy(link.slot()->buffers + id, &row, sizeof(row));
	link.setWord(Link::kBuffers, id + 1);
	return id;
}

DataBuffer& Gui::getDataBuffer(unsigned int id) {
	const unsigned int count = link.word(Link::kBuffers);
	if(id >= count) {
		throw std::runtime_error("The Gui has no buffer " + std::to_string(id) + ": it has " + std::to_string(count) +
			", counted from 0. Add one with setBuffer().");
	}
	void* const waiting = __atomic_load_n(&setupThread, __ATOMIC_RELAXED);
	if(waiting && waiting == luthier::Thread::current()) takeMail();
	return *buffers[id];
}

void Gui::takeMail() {
	const size_t end = link.word(Link::kMail);
	if(end == 0) return;
	for(size_t at = 0; at < end;) {
		Link::Letter letter;
		luthier::shared::copy(&letter, link.slot()->mailbox + at, sizeof(letter));
		at += sizeof(letter);
		buffers[letter.id]->receive(link.slot()->mailbox + at, letter.length, link.word(Link::kMailVersion));
		at += (letter.length + 7) & ~7u;
	}
	link.setWord(Link::kMail, 0);
}

int Gui::sendBuffer(unsigned int id, const std::string& text) {
	return !link.word(Link::kWatched) || link.send(Link::kText, id, text.data(), text.size()) ? 0 : -1;
}

int Gui::sendControl(JSONValue* message) {
	if(!message) return -1;
	if(!link.word(Link::kWatched)) return 0;
	const std::string json = JSON::ws2s(message->Stringify());
	return link.send(Link::kJson, -1, json.data(), json.size()) ? 0 : -1;
}

Gui::Listener& Gui::listening() {
	open();
	if(!listener) listener.reset(new Listener(link));
	return *listener;
}

void Gui::setControlDataCallback(std::function<bool(JSONObject&, void*)> callback, void* argument) {
	const Listener::Callback parse = [callback, argument](const char* json, size_t) {
		const std::unique_ptr<JSONValue> message(JSON::Parse(json));
		if(!message) return;
		JSONObject members = message->AsObject();
		callback(members, argument);
	};
	listening().setCallback(Link::kJson, callback ? parse : nullptr);
}

void Gui::setBinaryDataCallback(std::function<bool(const char*, unsigned int, void*)> callback, void* argument) {
	const Listener::Callback vet = [this, callback, argument](const char* packet, size_t length) {
		if(callback(packet, length, argument)) link.send(Link::kPacket, link.index(), packet, length);
	};
	listening().setCallback(Link::kPacket, callback ? vet : nullptr);
}
