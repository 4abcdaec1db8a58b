#include <Bela.h>

const unsigned int kButtonPin = 0;
const unsigned int kLedPin = 1;
const unsigned int kMostFrames = 4 * 44100;
const float kLoopGain = 0.8;

// One struct, so that the samples and what describes them are kept together or not at all.
struct Loop {
	float samples[kMostFrames];
	unsigned int length;
	unsigned int position;
	bool recording;
};
Loop gLoop;

// A stock Bela has no hot swap, and so no such macro.
#ifdef LUTHIER_KEEP
LUTHIER_KEEP(gLoop);
#endif

bool setup(BelaContext* context, void* userData) {
	pinMode(context, 0, kButtonPin, INPUT);
	pinMode(context, 0, kLedPin, OUTPUT);
	return true;
}

void render(BelaContext* context, void* userData) {
	for (unsigned int frame = 0; frame < context->audioFrames; frame++) {
		bool pressed = digitalRead(context, frame, kButtonPin);
		if (pressed && !gLoop.recording) {
			gLoop.length = 0;
			gLoop.position = 0;
		}
		gLoop.recording = pressed;
		bool hasRoom = gLoop.length < kMostFrames;

		float output = 0;
		if (pressed) {
			output = audioRead(context, frame, 0);
			if (hasRoom) gLoop.samples[gLoop.length++] = output;
		} else if (gLoop.length > 0) {
			output = kLoopGain * gLoop.samples[gLoop.position];
			gLoop.position = (gLoop.position + 1) % gLoop.length;
		}

		digitalWriteOnce(context, frame, kLedPin, pressed && hasRoom);
		audioWrite(context, frame, 0, output);
		audioWrite(context, frame, 1, output);
	}
}

void cleanup(BelaContext* context, void* userData) {}
