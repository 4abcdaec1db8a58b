#include <bitset>
#include <luthier/shared.h>
#include <oscpkt.hh>
#include <string_view>

namespace oscpkt {
namespace {

constexpr size_t kMaxPathBytes = 1024;
constexpr char kBundle[8] = "#bundle";
constexpr size_t kBundleHeaderBytes = 16;
constexpr int kMaxBundleDepth = 64;
constexpr size_t kInvalid = size_t(-1);

size_t padded(size_t size) { return (size + 3) & ~size_t(3); }

/// Copies a number to or from the big-endian order in which it travels.
void copySwapped(void* to, const void* from, size_t size) {
	constexpr bool kSwap = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
	for(size_t n = 0; n < size; ++n) static_cast<char*>(to)[n] = static_cast<const char*>(from)[kSwap ? size - 1 - n : n];
}

uint32_t sizeAt(const char* bytes) {
	uint32_t size;
	copySwapped(&size, bytes, sizeof(size));
	return size;
}

void writeSize(char* bytes, uint32_t size) { copySwapped(bytes, &size, sizeof(size)); }

/// The bytes that an argument takes, or `kInvalid` if its type is unknown or it needs more than `room`.
size_t argumentSize(char tag, const char* bytes, size_t room) {
	size_t size = kInvalid;
	if(strchr("ifcrm", tag)) size = 4;
	else if(strchr("hdt", tag)) size = 8;
	else if(strchr("TFNI[]", tag)) size = 0;
	else if(strchr("sS", tag)) size = padded(strnlen(bytes, room) + 1);
	else if(tag == TYPE_TAG_BLOB && room >= 4 && sizeAt(bytes) <= room) size = 4 + padded(sizeAt(bytes));
	return size <= room ? size : kInvalid;
}

bool isInSet(std::string_view set, unsigned char byte) {
	const bool negated = !set.empty() && set[0] == '!';
	bool found = false;
	for(size_t at = negated; at < set.size(); ++at) {
		const unsigned char low = set[at];
		if(at + 2 < set.size() && set[at + 1] == '-') at += 2;
		if(byte >= low && byte <= static_cast<unsigned char>(set[at])) found = true;
	}
	return found != negated;
}

/// The places in the path at which the pattern so far can end.
using Places = std::bitset<kMaxPathBytes + 1>;

/// Gives where the first element of `pattern` leads, and removes that element.
Places step(std::string_view& pattern, std::string_view path, const Places& reached) {
	Places next;
	const char first = pattern[0];
	const bool deep = pattern.substr(0, 2) == "//";
	const size_t last = first == '[' ? pattern.find(']') : first == '{' ? pattern.find('}') : 0;
	const std::string_view element = pattern.substr(0, last == pattern.npos ? last : last + 1);
	pattern.remove_prefix(element.size());
	if(last == pattern.npos) return next;
	const std::string_view inside = last > 0 ? element.substr(1, last - 1) : element;

	bool open = false;
	for(size_t place = 0; place <= path.size(); ++place) {
		const bool slash = place < path.size() && path[place] == '/';
		if(first == '*' || deep) {
			open = open || (reached[place] && (slash || !deep));
			next[place] = open;
			if(slash && !deep) open = false;
		} else if(reached[place] && (first == '?' || first == '[')) {
			if(place < path.size() && !slash && (first == '?' || isInSet(inside, path[place]))) next[place + 1] = true;
		} else if(reached[place]) {
			for(size_t start = 0; start <= inside.size();) {
				const std::string_view text = first == '{' ? inside.substr(start, inside.find(',', start) - start) : inside;
				if(path.substr(place, text.size()) == text) next[place + text.size()] = true;
				start += text.size() + 1;
			}
		}
	}
	return next;
}

/// Patterns come from the network, so this tracks every place in the path at once rather than backtracking.
bool matches(std::string_view pattern, std::string_view path, bool partial) {
	if(path.size() > kMaxPathBytes) return false;
	Places reached(1);
	while(!pattern.empty() && reached.any() && !(partial && reached[path.size()])) reached = step(pattern, path, reached);
	return reached[path.size()];
}

} // namespace

bool fullPatternMatch(const std::string& pattern, const std::string& path) { return matches(pattern, path, false); }
bool partialPatternMatch(const std::string& pattern, const std::string& path) { return matches(pattern, path, true); }

const char* Message::ArgReader::advance(bool expected) {
	if(isOk() && !expected) error = nbArgRemaining() == 0 ? NOT_ENOUGH_ARG : TYPE_MISMATCH;
	if(!isOk()) return nullptr;
	const char* bytes = message->data.data() + offset;
	offset += argumentSize(tag(), bytes, message->data.size() - offset);
	++index;
	return bytes;
}

Message::ArgReader& Message::ArgReader::popScalar(bool expected, void* value, size_t size) {
	if(const char* bytes = advance(expected)) copySwapped(value, bytes, size);
	else memset(value, 0, size);
	return *this;
}

Message::ArgReader& Message::ArgReader::popBool(bool& value) {
	value = tag() == TYPE_TAG_TRUE;
	advance(isBool());
	return *this;
}

Message::ArgReader& Message::ArgReader::popStr(std::string& text) {
	const char* bytes = advance(isStr());
	text = bytes ? bytes : "";
	return *this;
}

Message::ArgReader& Message::ArgReader::popBlob(std::vector<char>& blob) {
	if(const char* bytes = advance(isBlob())) blob.assign(bytes + 4, bytes + 4 + sizeAt(bytes));
	else blob.clear();
	return *this;
}

Message::ArgReader& Message::ArgReader::pop() {
	advance(tag() != 0);
	return *this;
}

Message& Message::init(const char* address, TimeTag time) {
	when = time;
	error = OK_NO_ERROR;
	pattern = address;
	tags.clear();
	data.clear();
	return *this;
}

void Message::reserve(size_t bytes) {
	pattern.reserve(kMaxPathBytes);
	tags.reserve(bytes / 4);
	data.reserve(bytes);
}

Message::ArgReader Message::match(const char* path) const {
	return ArgReader(*this, matches(pattern, path, false) ? OK_NO_ERROR : PATTERN_MISMATCH);
}

Message::ArgReader Message::partialMatch(const char* prefix) const {
	return ArgReader(*this, matches(pattern, prefix, true) ? OK_NO_ERROR : PATTERN_MISMATCH);
}

Message& Message::pushScalar(char tag, const void* value, size_t size) {
	tags += tag;
	data.resize(data.size() + size);
	copySwapped(data.data() + data.size() - size, value, size);
	return *this;
}

Message& Message::pushBool(bool value) {
	tags += value ? TYPE_TAG_TRUE : TYPE_TAG_FALSE;
	return *this;
}

Message& Message::pushStr(const std::string& text) {
	tags += TYPE_TAG_STRING;
	data.insert(data.end(), text.c_str(), text.c_str() + strlen(text.c_str()) + 1);
	data.resize(padded(data.size()));
	return *this;
}

Message& Message::pushBlob(const void* bytes, size_t size) {
	const uint32_t length = size;
	pushScalar(TYPE_TAG_BLOB, &length, sizeof(length));
	data.insert(data.end(), static_cast<const char*>(bytes), static_cast<const char*>(bytes) + size);
	data.resize(padded(data.size()));
	return *this;
}

void Message::buildFromRawData(const void* bytes, size_t size) {
	init("", when);
	error = parse(static_cast<const char*>(bytes), size);
}

ErrorCode Message::parse(const char* bytes, size_t size) {
	const size_t tagsAt = size > 0 ? argumentSize('s', bytes, size) : kInvalid;
	if(tagsAt == kInvalid || bytes[0] != '/') return MALFORMED_ADDRESS_PATTERN;
	pattern = bytes;
	// Old senders leave out the type tags of a message that has no arguments.
	if(tagsAt == size) return OK_NO_ERROR;
	const size_t tagsSize = argumentSize('s', bytes + tagsAt, size - tagsAt);
	if(tagsSize == kInvalid || bytes[tagsAt] != ',') return MALFORMED_TYPE_TAGS;
	size_t at = tagsAt + tagsSize;
	for(const char* tag = bytes + tagsAt + 1; *tag; ++tag) {
		const size_t taken = argumentSize(*tag, bytes + at, size - at);
		if(taken == kInvalid) return MALFORMED_ARGUMENTS;
		at += taken;
	}
	if(at != size) return MALFORMED_ARGUMENTS;
	tags = bytes + tagsAt + 1;
	data.assign(bytes + tagsAt + tagsSize, bytes + size);
	return OK_NO_ERROR;
}

size_t Message::packedSize() const { return padded(pattern.size() + 1) + padded(tags.size() + 2) + data.size(); }

void Message::packTo(char* bytes) const {
	const size_t tagsAt = padded(pattern.size() + 1), dataAt = packedSize() - data.size();
	// The room may be in one of the engine's rings.
	using luthier::shared::copy;
	luthier::shared::clear(bytes, dataAt);
	copy(bytes, pattern.data(), pattern.size());
	copy(bytes + tagsAt, ",", 1);
	copy(bytes + tagsAt + 1, tags.data(), tags.size());
	copy(bytes + dataAt, data.data(), data.size());
}

void PacketReader::init(const void* bytes, size_t size) {
	messages.clear();
	next = 0;
	error = size % 4 == 0 ? parse(static_cast<const char*>(bytes), size, TimeTag(), 0) : INVALID_PACKET_SIZE;
}

ErrorCode PacketReader::parse(const char* bytes, size_t size, TimeTag time, int depth) {
	if(size == 0) return OK_NO_ERROR;
	if(bytes[0] != '#') return messages.emplace_back(bytes, size, time).getErr();
	if(size < kBundleHeaderBytes || memcmp(bytes, kBundle, sizeof(kBundle)) != 0 || depth == kMaxBundleDepth)
		return INVALID_BUNDLE;
	uint64_t bundleTime;
	copySwapped(&bundleTime, bytes + sizeof(kBundle), sizeof(bundleTime));
	for(size_t at = kBundleHeaderBytes; at < size;) {
		const size_t length = sizeAt(bytes + at);
		at += 4;
		if(length % 4 != 0 || length > size - at) return INVALID_BUNDLE;
		if(const ErrorCode problem = parse(bytes + at, length, TimeTag(bundleTime), depth + 1)) return problem;
		at += length;
	}
	return OK_NO_ERROR;
}

PacketWriter& PacketWriter::init() {
	packet.clear();
	bundles.clear();
	error = OK_NO_ERROR;
	return *this;
}

char* PacketWriter::addElement(size_t size) {
	if(bundles.empty() && !packet.empty()) error = BUNDLE_REQUIRED_FOR_MULTI_MESSAGES;
	const size_t start = packet.size() + (bundles.empty() ? 0 : 4);
	packet.resize(start + size);
	if(!bundles.empty()) writeSize(&packet[start - 4], size);
	return &packet[start];
}

PacketWriter& PacketWriter::startBundle(TimeTag time) {
	char* header = addElement(kBundleHeaderBytes);
	const uint64_t value = time;
	memcpy(header, kBundle, sizeof(kBundle));
	copySwapped(header + sizeof(kBundle), &value, sizeof(value));
	bundles.push_back(header - packet.data());
	return *this;
}

PacketWriter& PacketWriter::endBundle() {
	if(bundles.empty()) {
		error = INVALID_BUNDLE;
		return *this;
	}
	if(bundles.size() > 1) writeSize(&packet[bundles.back() - 4], packet.size() - bundles.back());
	bundles.pop_back();
	return *this;
}

PacketWriter& PacketWriter::addMessage(const Message& message) {
	message.packTo(addElement(message.packedSize()));
	if(!message.isOk()) error = message.getErr();
	return *this;
}

} // namespace oscpkt
