#pragma once
#include <luthier/shared.h>
#include <stdint.h>
#include <string.h>
#include <vector>

/// What a page has sent with `Bela.data.sendBuffer`; all zeros until then. It changes only between blocks, so `render`
/// always finds it whole. A task runs at any time, and should work on a copy, which is always whole too.
class DataBuffer {
public:
	DataBuffer() {}
	/// `type` is 'f' for floats, 'd' for 32-bit integers or 'c' for characters; `size` counts those.
	DataBuffer(char type, unsigned int size) : type(type), capacity(size * elementBytes()), bytes(capacity) {}
	/// Allocates, so in `render` keep a reference instead.
	DataBuffer(const DataBuffer& other) { *this = other; }

	DataBuffer& operator=(const DataBuffer& other) {
		if(this == &other) return *this;
		type = other.type;
		capacity = other.capacity;
		do {
			version = __atomic_load_n(&other.version, __ATOMIC_SEQ_CST);
			// Sketches read past what the page last sent, so the whole capacity is copied.
			bytes.assign(other.bytes.data(), other.bytes.data() + other.bytes.capacity());
			bytes.resize(other.bytes.size());
			__atomic_thread_fence(__ATOMIC_SEQ_CST);
		} while(version % 2 != 0 || version != __atomic_load_n(&other.version, __ATOMIC_SEQ_CST));
		return *this;
	}

	float* getAsFloat() { return reinterpret_cast<float*>(bytes.data()); }
	int32_t* getAsInt() { return reinterpret_cast<int32_t*>(bytes.data()); }
	char* getAsChar() { return bytes.data(); }
	std::vector<char>* getBuffer() { return &bytes; }

	char getType() const { return type; }
	/// How many the page last sent; before that, the buffer's size.
	unsigned int getNumElements() const { return getNumBytes() / elementBytes(); }
	unsigned int getNumBytes() const { return bytes.size(); }
	/// In bytes.
	unsigned int getCapacity() const { return capacity; }
	/// 0 until the page has sent something; then a number that changes whenever new contents arrive. Not on Bela.
	unsigned int getVersion() const { return __atomic_load_n(&version, __ATOMIC_SEQ_CST) / 2; }

private:
	friend class Gui;

	unsigned int elementBytes() const { return type == 'c' ? 1 : 4; }

	void receive(const char* contents, unsigned int length, unsigned int newVersion) {
		__atomic_fetch_add(&version, 1, __ATOMIC_SEQ_CST);
		bytes.resize(length);
		luthier::shared::copy(bytes.data(), contents, length);
		__atomic_store_n(&version, 2 * newVersion, __ATOMIC_SEQ_CST);
	}

	char type = 'c';
	unsigned int capacity = 0;
	/// Odd while the contents change.
	unsigned int version = 0;
	std::vector<char> bytes;
};
