#pragma once
#include "GuiLink.h"
#include <DataBuffer.h>
#include <JSON.h>
#include <array>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <typeinfo>
#include <vector>

/// Exchanges data with the project's page, its sketch.js or main.html, which the IDE shows in the GUI tab.
class Gui {
public:
	Gui();
	/// Also calls `setup`.
	Gui(unsigned int port, std::string address);
	Gui(const Gui&) = delete;
	Gui& operator=(const Gui&) = delete;
	~Gui();

	/// Opens the GUI tab, and gives 0. The arguments are not needed: the page comes through the IDE.
	int setup(std::string projectName, unsigned int port = 5555, std::string address = "gui");
	int setup(unsigned int port = 5555, std::string address = "gui");
	/// Disconnects the pages. The end of the sketch does so too.
	void cleanup();

	/// True while a page is showing this GUI.
	bool isConnected() const { return numConnections() > 0; }
	size_t numConnections() const { return link.word(Link::kPages); }
	size_t numActiveConnections() const { return numConnections(); }

	/// Adds a buffer that the page can fill, and gives its id: 0, 1, 2... It allocates, so it is meant for `setup`.
	/// `type` is 'f' for floats, 'd' for 32-bit integers or 'c' for characters. Throws if it would be over 8 MB.
	unsigned int setBuffer(char type, unsigned int size);
	/// The buffer that `setBuffer` made. Throws `std::runtime_error` if there is none.
	DataBuffer& getDataBuffer(unsigned int id);

	/// Sends numbers or characters, which the page reads as `Bela.data.buffers[id]`. These ids have nothing to do
	/// with those of `setBuffer`. Safe in `render`. Gives 0, or -1 if they were dropped, which the console reports.
	template<typename T> int sendBuffer(unsigned int id, T* elements, size_t count) {
		return sendElements<typename std::remove_cv<T>::type>(id, elements, count);
	}
	template<typename T, typename A> int sendBuffer(unsigned int id, const std::vector<T, A>& elements) {
		return sendElements<T>(id, elements.begin(), elements.size());
	}
	template<typename T, size_t N> int sendBuffer(unsigned int id, T (&elements)[N]) {
		return sendBuffer(id, &elements[0], N);
	}
	template<typename T, size_t N> int sendBuffer(unsigned int id, const std::array<T, N>& elements) {
		return sendBuffer(id, elements.data(), N);
	}
	template<typename T>
	typename std::enable_if<std::is_convertible<const T&, double>::value || std::is_enum<T>::value, int>::type
	sendBuffer(unsigned int id, const T& value) {
		return sendBuffer(id, &value, 1);
	}
	int sendBuffer(unsigned int id, const std::string& text);

	/// Calls `callback`, on a thread of its own, with each object that a page gives to `Bela.control.send`, and with
	/// {"event": "connection-reply"} when a page connects. Sliders work whatever it returns.
	void setControlDataCallback(std::function<bool(JSONObject&, void*)> callback, void* argument = nullptr);
	/// Likewise with each buffer from a page, of up to 1 MB: four uint32 (id, type, count, 0), then the elements.
	/// If it returns false, the buffer does not reach `getDataBuffer`.
	void setBinaryDataCallback(std::function<bool(const char*, unsigned int, void*)> callback, void* argument = nullptr);
	/// Sends JSON to the callbacks of `Bela.control.registerCallback`. Not for `render`. The caller still owns it.
	int sendControl(JSONValue* message);

private:
	friend class GuiController;
	typedef luthier::GuiLink Link;
	class Listener;

	/// The types that travel as they are. Any other number goes as a double, which holds it.
	template<typename T> static constexpr Link::Record recordOf() {
		return std::is_same<T, char>::value ? Link::kChar
			: std::is_same<T, int32_t>::value ? Link::kInt
			: std::is_same<T, uint32_t>::value ? Link::kUnsigned
			: std::is_same<T, float>::value ? Link::kFloat
			: Link::kDouble;
	}

	template<typename T, typename Iterator> int sendElements(unsigned int id, Iterator from, size_t count) {
		typedef typename std::conditional<recordOf<T>() == Link::kDouble, double, T>::type Sent;
		if(!link.word(Link::kWatched)) return 0;
		// So many that their size might overflow are too many in any case.
		const uint64_t length = count > Link::kMaxBufferBytes ? count : count * sizeof(Sent);
		Sent* to = static_cast<Sent*>(link.reserve(recordOf<T>(), id, length));
		if(!to) return -1;
		const size_t kPiece = 256;
		Sent piece[kPiece];
		for(size_t done = 0; done < count; done += kPiece) {
			const size_t size = count - done < kPiece ? count - done : kPiece;
			for(size_t i = 0; i < size; ++i) piece[i] = static_cast<Sent>(from[done + i]);
			luthier::shared::copy(to + done, piece, size * sizeof(Sent));
		}
		link.commit(to, length);
		return 0;
	}

	bool open();
	void takeMail();
	Listener& listening();

	Link link;
	/// Of a fixed size, so that adding a buffer moves none that another thread is reading.
	std::unique_ptr<DataBuffer> buffers[Link::kMaxBuffers];
	std::unique_ptr<Listener> listener;
	/// Until the first block, the thread of `setup`, which may be waiting for its page.
	void* setupThread = nullptr;
};
