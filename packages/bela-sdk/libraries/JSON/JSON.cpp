#include <JSON.h>
#include <charconv>
#include <cmath>
#include <cwchar>
#include <memory>

namespace {

constexpr int kMaxDepth = 256;
constexpr char32_t kReplacement = 0xfffd, kLastCodePoint = 0x10ffff;
constexpr char32_t kHighSurrogate = 0xd800, kLowSurrogate = 0xdc00, kSurrogates = 0x400, kFirstAstral = 0x10000;
const wchar_t* const kEscapeLetters = L"\"\\/bfnrt";
const wchar_t* const kEscapedCharacters = L"\"\\/\b\f\n\r\t";

bool isScalar(char32_t point) { return point <= kLastCodePoint && point - kHighSurrogate >= 2 * kSurrogates; }

void writeEscape(std::wstring& out, char32_t unit) {
	out += L"\\u";
	for(int shift = 12; shift >= 0; shift -= 4) out += L"0123456789ABCDEF"[unit >> shift & 0xf];
}

void writeString(std::wstring& out, const std::wstring& text) {
	out += L'"';
	for(const char32_t point : text) {
		if(const wchar_t* special = point ? wcschr(kEscapedCharacters, point) : nullptr) {
			out += {L'\\', kEscapeLetters[special - kEscapedCharacters]};
		} else if(point >= L' ' && point <= L'~') {
			out += wchar_t(point);
		} else if(point < kFirstAstral || point > kLastCodePoint) {
			writeEscape(out, point < kFirstAstral ? point : kReplacement);
		} else {
			writeEscape(out, kHighSurrogate + (point - kFirstAstral) / kSurrogates);
			writeEscape(out, kLowSurrogate + (point - kFirstAstral) % kSurrogates);
		}
	}
	out += L'"';
}

void writeValue(std::wstring& out, const JSONValue* value, bool pretty, size_t depth) {
	if(!value || value->IsNull() || !std::isfinite(value->AsNumber())) {
		out += L"null";
	} else if(value->IsString()) {
		writeString(out, value->AsString());
	} else if(value->IsBool()) {
		out += value->AsBool() ? L"true" : L"false";
	} else if(value->IsNumber()) {
		// Bela writes 15 digits. Unlike printf, this ignores the locale.
		char digits[32];
		out.append(digits, std::to_chars(digits, std::end(digits), value->AsNumber(), std::chars_format::general, 15).ptr);
	} else {
		const auto startLine = [&](size_t level) {
			if(pretty) out.append(1, L'\n').append(2 * level, L' ');
		};
		size_t count = 0;
		const auto writeChild = [&](const std::wstring* key, const JSONValue* child) {
			if(count++ > 0) out += L',';
			startLine(depth + 1);
			if(key) writeString(out, *key);
			if(key) out += L':';
			writeValue(out, child, pretty, depth + 1);
		};
		out += value->IsArray() ? L'[' : L'{';
		for(const JSONValue* child : value->AsArray()) writeChild(nullptr, child);
		for(const auto& [key, child] : value->AsObject()) writeChild(&key, child);
		if(count > 0) startLine(depth);
		out += value->IsArray() ? L']' : L'}';
	}
}

} // namespace

/// Each `read...` gives false at a mistake.
class JSONValue::Parser {
public:
	explicit Parser(const wchar_t* text) : at(text) {}

	JSONValue* readDocument() {
		auto value = std::make_unique<JSONValue>();
		take(0xfeff);
		return readValue(*value, 0) && takeToken(0) ? value.release() : nullptr;
	}

private:
	bool take(wchar_t wanted) {
		if(*at != wanted) return false;
		++at;
		return true;
	}

	void skipSpace() { at += wcsspn(at, L" \t\r\n"); }

	bool takeToken(wchar_t wanted) {
		skipSpace();
		return take(wanted);
	}

	/// In any case, as on Bela.
	bool takeWord(const wchar_t* word) {
		if(wcsncasecmp(at, word, wcslen(word)) != 0) return false;
		at += wcslen(word);
		return true;
	}

	bool takeDigits() {
		const size_t count = wcsspn(at, L"0123456789");
		at += count;
		return count > 0;
	}

	bool readValue(JSONValue& value, int depth) {
		if(takeToken(L'"')) {
			value.type = JSONType_String;
			return readString(value.text);
		}
		if(take(L'[')) return depth < kMaxDepth && readArray(value, depth + 1);
		if(take(L'{')) return depth < kMaxDepth && readObject(value, depth + 1);
		if(takeWord(L"true")) value = JSONValue(true);
		else if(takeWord(L"false")) value = JSONValue(false);
		else if(!takeWord(L"null")) return readNumber(value);
		return true;
	}

	bool readArray(JSONValue& value, int depth) {
		value.type = JSONType_Array;
		if(takeToken(L']')) return true;
		do {
			if(!readValue(*value.array.emplace_back(new JSONValue), depth)) return false;
		} while(takeToken(L','));
		return take(L']');
	}

	bool readObject(JSONValue& value, int depth) {
		value.type = JSONType_Object;
		if(takeToken(L'}')) return true;
		do {
			std::wstring key;
			if(!takeToken(L'"') || !readString(key) || !takeToken(L':')) return false;
			JSONValue*& child = value.object[key];
			delete child;
			child = new JSONValue;
			if(!readValue(*child, depth)) return false;
		} while(takeToken(L','));
		return take(L'}');
	}

	bool readNumber(JSONValue& value) {
		const wchar_t* start = at;
		take(L'-');
		if(!take(L'0') && !takeDigits()) return false;
		if(take(L'.') && !takeDigits()) return false;
		if(take(L'e') || take(L'E')) {
			if(!take(L'+')) take(L'-');
			if(!takeDigits()) return false;
		}
		const std::string digits(start, at);
		value.type = JSONType_Number;
#ifdef __cpp_lib_to_chars
		// This ignores the locale. Only `strtod` says whether a number out of range is too large or too small.
		if(std::from_chars(digits.data(), digits.data() + digits.size(), value.number).ec == std::errc()) return true;
#endif
		value.number = strtod(digits.c_str(), nullptr);
		return true;
	}

	bool readString(std::wstring& text) {
		while(!take(L'"')) {
			if(char32_t(*at) < L' ' && *at != L'\t') return false;
			if(!take(L'\\')) {
				text += *at++;
			} else if(const wchar_t* letter = *at ? wcschr(kEscapeLetters, *at) : nullptr) {
				text += kEscapedCharacters[letter - kEscapeLetters];
				++at;
			} else if(!take(L'u') || !readCodeUnit(text)) {
				return false;
			}
		}
		return true;
	}

	bool readCodeUnit(std::wstring& text) {
		if(wcsspn(std::wstring(at, wcsnlen(at, 4)).c_str(), L"0123456789abcdefABCDEF") < 4) return false;
		const char32_t unit = wcstoul(std::wstring(at, 4).c_str(), nullptr, 16);
		at += 4;
		const char32_t high = text.empty() ? kSurrogates : char32_t(text.back()) - kHighSurrogate;
		const char32_t low = unit - kLowSurrogate;
		if(high < kSurrogates && low < kSurrogates) text.back() = kFirstAstral + high * kSurrogates + low;
		else text += wchar_t(unit);
		return true;
	}

	const wchar_t* at;
};

JSONValue::JSONValue(const JSONValue& other) : type(other.type), number(other.number), text(other.text) {
	for(const JSONValue* child : other.array) array.push_back(child ? new JSONValue(*child) : nullptr);
	for(const auto& [key, child] : other.object) object[key] = child ? new JSONValue(*child) : nullptr;
}

JSONValue& JSONValue::operator=(JSONValue other) {
	type = other.type;
	number = other.number;
	text.swap(other.text);
	array.swap(other.array);
	object.swap(other.object);
	return *this;
}

JSONValue::~JSONValue() {
	for(JSONValue* child : array) delete child;
	for(const auto& entry : object) delete entry.second;
}

std::vector<std::wstring> JSONValue::ObjectKeys() const {
	std::vector<std::wstring> keys;
	for(const auto& entry : object) keys.push_back(entry.first);
	return keys;
}

std::wstring JSONValue::Stringify(bool pretty) const {
	std::wstring out;
	writeValue(out, this, pretty, 0);
	return out;
}

JSONValue* JSON::Parse(const char* utf8) { return utf8 ? Parse(s2ws(utf8).c_str()) : nullptr; }
JSONValue* JSON::Parse(const wchar_t* text) { return text ? JSONValue::Parser(text).readDocument() : nullptr; }

std::wstring JSON::s2ws(const std::string& utf8) {
	constexpr char32_t kShortestFor[] = {0, 0x80, 0x800, kFirstAstral};
	std::wstring text;
	for(size_t at = 0; at < utf8.size();) {
		const unsigned char first = utf8[at++];
		const int following = first >= 0xf0 ? 3 : first >= 0xe0 ? 2 : first >= 0xc0 ? 1 : 0;
		char32_t point = following ? first & (0x7f >> following) : first;
		int found = 0;
		for(; found < following && (utf8[at] & 0xc0) == 0x80; ++found) point = point << 6 | (utf8[at++] & 0x3f);
		const bool whole = found == following && (following > 0 || first < 0x80);
		text += wchar_t(whole && point >= kShortestFor[following] && isScalar(point) ? point : kReplacement);
	}
	return text;
}

std::string JSON::ws2s(const std::wstring& text) {
	std::string utf8;
	for(char32_t point : text) {
		if(!isScalar(point)) point = kReplacement;
		const int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < kFirstAstral ? 2 : 3;
		utf8 += char(following ? 0xff80 >> following | point >> 6 * following : point);
		for(int shift = 6 * (following - 1); shift >= 0; shift -= 6) utf8 += char(0x80 | (point >> shift & 0x3f));
	}
	return utf8;
}
