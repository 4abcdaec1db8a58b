#include "Scope.h"
#include <core/engine.h>
#include <luthier/ring.h>
#include <stdexcept>

using namespace luthier;

namespace {

int32_t* scopeWords() { return static_cast<int32_t*>(region("scope").data); }

void storeFloat(int32_t& word, float value) { copy(&word, &value, sizeof value); }

} // namespace

int Scope::setup(unsigned int numChannels, float sampleRate, int) {
	if(numChannels > Layout::MAX_SCOPE_CHANNELS) {
		throw std::runtime_error("The scope cannot have " + std::to_string(numChannels) + " channels. Use at most 50.");
	}
	channels = numChannels;
	words = scopeWords();
	capacity = region("scope").bytes / sizeof(float) - Layout::SCOPE_HEADER_WORDS;
	store(words[ScopeWord::LOGGED], 0);
	storeFloat(words[ScopeWord::SAMPLE_RATE], sampleRate);
	store(words[ScopeWord::CHANNELS], numChannels);
	return 0;
}

void Scope::cleanup() { words = nullptr; }

void Scope::logFrame(const float* values, unsigned int count) {
	// Where a sketch sets up several scopes, the frames of one with another shape would garble the last one's.
	if(!words || unsigned(load(words[ScopeWord::CHANNELS])) != channels) return;
	const unsigned int logged = load(words[ScopeWord::LOGGED]);
	if(logged + channels > capacity) {
		add(words[ScopeWord::DROPPED], 1);
		return;
	}
	float* frame = reinterpret_cast<float*>(words + Layout::SCOPE_HEADER_WORDS) + logged;
	copy(frame, values, sizeof(float) * (count < channels ? count : channels));
	if(count < channels) clear(frame + count, sizeof(float) * (channels - count));
	// Not an atomic store, which would cost more than the rest: the same thread reads it.
	const int32_t total = logged + channels;
	copy(words + ScopeWord::LOGGED, &total, sizeof total);
}

bool Scope::trigger() {
	if(!words || channels == 0 || load(words[ScopeWord::TRIGGERED_AT]) != 0) return false;
	store(words[ScopeWord::TRIGGERED_AT], 1 + load(words[ScopeWord::LOGGED]) / channels);
	return true;
}

void Scope::setTrigger(TriggerMode mode, unsigned int channel, TriggerSlope dir, float level) {
	int32_t* header = words ? words : scopeWords();
	store(header[ScopeWord::TRIGGER_MODE], mode);
	store(header[ScopeWord::TRIGGER_CHANNEL], channel);
	store(header[ScopeWord::TRIGGER_SLOPE], dir);
	storeFloat(header[ScopeWord::TRIGGER_LEVEL], level);
	add(header[ScopeWord::TRIGGER_SERIAL], 1);
}

void Scope::setChannelName(unsigned int index, const std::string& name) {
	char record[256];
	snprintf(record, sizeof record, "%u %s", index, name.c_str());
	MessageRing("scope.names").push(record, strlen(record));
}

void Scope::setSlider(int slider, float, float, float, float value, std::string) {
	if(unsigned(slider) < kMaxSliders) sliders[slider] = {value, true};
}

float Scope::getSliderValue(int slider) {
	if(unsigned(slider) >= kMaxSliders) return 0;
	sliders[slider].changed = false;
	return sliders[slider].value;
}

bool Scope::sliderChanged(int slider) { return unsigned(slider) < kMaxSliders && sliders[slider].changed; }
