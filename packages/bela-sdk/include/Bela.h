/* Bela's API, for C and C++. A sketch defines `setup`, `render` and `cleanup`. */
#ifndef BELA_H_
#define BELA_H_

#define BELA_MAJOR_VERSION 1
#define BELA_MINOR_VERSION 13
#define BELA_BUGFIX_VERSION 0
/** The audio thread's priority. Auxiliary tasks stay below it. */
#define BELA_AUDIO_PRIORITY 95

/* Sketches rely on getting exactly these, and on not getting <math.h>, whose `y1` is a popular name. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include <GPIOcontrol.h>
#include <luthier/context.h>
#include <luthier/keep.h>
#include <luthier/settings.h>
#include <luthier/word-size.h>
#ifndef LUTHIER_NO_PIN_NAMES
#include <luthier/pin-names.h>
#endif
#ifndef BELA_DONT_INCLUDE_UTILITIES
#include <Utilities.h>
#endif

#ifdef __cplusplus
#define LUTHIER_DEFAULT(value) = value
extern "C" {
#else
#define LUTHIER_DEFAULT(value)
#endif

/** Runs once, before audio starts. Returning false ends the run, without `cleanup`. */
bool setup(BelaContext* context, void* userData);
/** Runs for each block, on the audio thread. It must not allocate, lock, sleep or use files. */
void render(BelaContext* context, void* userData);
/** Runs once, after audio and the auxiliary tasks have stopped. */
void cleanup(BelaContext* context, void* userData);
/** Define it to change the default settings. settings.json and the command line still win. */
void Bela_userSettings(BelaInitSettings* settings);

#ifndef LUTHIER_NO_STOP_FLAG
/** Nonzero once the sketch should stop. Setting it is `Bela_requestStop`. */
extern int volatile gShouldStop;
#endif
/** Ends the run after this block. A request made before audio starts is forgotten. */
void Bela_requestStop(void);
int Bela_stopRequested(void);

/** A thread for work that `render` must not do. */
typedef void* AuxiliaryTask;
/** Makes a task that runs `callback(arg)` each time it is scheduled. `priority` is 0 to 99. Null on failure. */
AuxiliaryTask Bela_createAuxiliaryTask(void (*callback)(void*), int priority, const char* name,
                                       void* arg LUTHIER_DEFAULT(NULL));
/** Wakes a task for one call. Safe in `render`. A request made while the task is busy is dropped. */
int Bela_scheduleAuxiliaryTask(AuxiliaryTask task);
/** Makes a task and schedules it once. The callback often loops, with `usleep`, until `Bela_stopRequested()`. */
AuxiliaryTask Bela_runAuxiliaryTask(void (*callback)(void*), int priority LUTHIER_DEFAULT(0),
                                    void* arg LUTHIER_DEFAULT(NULL));
/** Tasks need no starting, so these two do nothing. */
int Bela_startAuxiliaryTask(AuxiliaryTask task);
int Bela_startAllAuxiliaryTasks(void);
/** Waits for every task to finish, and ends its thread. */
void Bela_stopAllAuxiliaryTasks(void);
void Bela_deleteAllAuxiliaryTasks(void);

/* For a project with its own `main`, in the order of use. An `int` result is 0 on success. */
struct option;
BelaInitSettings* Bela_InitSettings_alloc(void);
/** Fills in the defaults, then calls `Bela_userSettings`. */
void Bela_defaultSettings(BelaInitSettings* settings);
/** `getopt_long` that applies Bela's own options to `settings`, and returns only the others. */
int Bela_getopt_long(int argc, char* const argv[], const char* customShortOptions,
                     const struct option* customLongOptions, BelaInitSettings* settings);
/** Lists Bela's options on stderr. */
void Bela_usage(void);
/** Opens the board and runs `setup`. Once in a run. */
int Bela_initAudio(BelaInitSettings* settings, void* userData);
void Bela_InitSettings_free(BelaInitSettings* settings);
/** Starts calling `render`, and returns. */
int Bela_startAudio(void);
/** Waits for `render` and the auxiliary tasks to stop. */
void Bela_stopAudio(void);
/** Runs `cleanup`. */
void Bela_cleanupAudio(void);
/** Starts audio, waits for a stop request, and stops it. */
int Bela_runInSameThread(void);

void Bela_setUserData(void* userData);
void Bela_setVerboseLevel(int level);
void Bela_getVersion(int* major, int* minor, int* bugfix);
/** `BelaHw_Bela`, unless `--board` named another. */
BelaHw Bela_detectHw(BelaHwDetectMode mode LUTHIER_DEFAULT(BelaHwDetectMode_Cache));
/** Always null, as on a Bela. */
BelaHwConfig* Bela_HwConfig_new(BelaHw hardware);
void Bela_HwConfig_delete(BelaHwConfig* config);

/* Levels of Bela's codec. They never scaled the samples that a sketch sees; with no such codec, they do nothing. */
int Bela_setLineOutLevel(int channel, float decibels);
int Bela_setHpLevel(int channel, float decibels);
int Bela_setAudioInputGain(int channel, float decibels);
int Bela_setDacLevel(int channel, float decibels);
int Bela_setAdcLevel(int channel, float decibels);
int Bela_setDACLevel(float decibels);
int Bela_setADCLevel(float decibels);
int Bela_setHeadphoneLevel(float decibels);
int Bela_setPgaGain(float decibels, int channel);
int Bela_muteSpeakers(int mute);

/** The share of time spent between `Bela_cpuTic` and `Bela_cpuToc`. Zero it, then set `count`. */
typedef struct BelaCpuData {
	/** Tics in each measurement; 0 turns it off. */
	int count;
	unsigned int currentCount;
	/** Nanoseconds so far in this measurement. */
	unsigned long long busy;
	unsigned long long total;
	struct timespec tic;
	struct timespec toc;
	/** The last complete measurement. */
	float percentage;
} BelaCpuData;
/** Measures `render`, over `count` blocks at a time. Call it in `setup`. */
int Bela_cpuMonitoringInit(int count);
BelaCpuData* Bela_cpuMonitoringGet(void);
void Bela_cpuTic(BelaCpuData* data);
void Bela_cpuToc(BelaCpuData* data);

/* Later names of `rt_printf` and its kin. */
#define Bela_printf rt_printf
#define Bela_fprintf rt_fprintf
#define Bela_vprintf rt_vprintf
#define Bela_vfprintf rt_vfprintf

#ifdef __cplusplus
}

extern "C++" {
/** The forms of 2016. With `autoSchedule` the task is scheduled after every block. */
AuxiliaryTask Bela_createAuxiliaryTask(void (*callback)(), int priority, const char* name, bool autoSchedule = false);
AuxiliaryTask Bela_createAuxiliaryTask(void (*callback)(void*), int priority, const char* name, void* arg,
                                       bool autoSchedule);
}
#endif
#undef LUTHIER_DEFAULT

#endif
