/* Joins libpd's hooks to the engine, which cannot give a module a pointer to a function of its own. */
#include "import.h"
#include "z_libpd.h"
#include "g_canvas.h"
#include "m_imp.h"
#include <unistd.h>

#define BEND_CENTRE 8192
/* The argument of a canvas's `menuclose` that means "and then quit". */
#define CLOSE_AND_QUIT 3

IMPORT("print") void host_print(const char* text);
IMPORT("message") void host_message(const char* receiver, const char* selector, int count, t_atom* atoms);
IMPORT("midi") void host_midi(int status, int channel, int first, int second);
IMPORT("midiByte") void host_midi_byte(int port, int byte);
IMPORT("quit") void host_quit(void);

void __wasi_init_tp(void);
void __wasm_call_ctors(void);

static void on_print(const char* text) { host_print(text); }
static void on_message(const char* to, const char* selector, int count, t_atom* atoms) { host_message(to, selector, count, atoms); }
static void on_list(const char* to, int count, t_atom* atoms) { host_message(to, "list", count, atoms); }
static void on_bang(const char* to) { host_message(to, "bang", 0, 0); }

static void on_float(const char* to, float value) {
	t_atom atom;
	SETFLOAT(&atom, value);
	host_message(to, "float", 1, &atom);
}

static void on_symbol(const char* to, const char* symbol) {
	t_atom atom;
	SETSYMBOL(&atom, gensym(symbol));
	host_message(to, "symbol", 1, &atom);
}

static void on_note(int channel, int pitch, int velocity) { host_midi(0x90, channel, pitch, velocity); }
static void on_poly_touch(int channel, int pitch, int value) { host_midi(0xa0, channel, pitch, value); }
static void on_control(int channel, int control, int value) { host_midi(0xb0, channel, control, value); }
static void on_program(int channel, int program) { host_midi(0xc0, channel, program, -1); }
static void on_touch(int channel, int value) { host_midi(0xd0, channel, value, -1); }
static void on_bend(int channel, int bend) { host_midi(0xe0, channel, (bend + BEND_CENTRE) & 0x7f, (bend + BEND_CENTRE) >> 7); }
static void on_byte(int port, int byte) { host_midi_byte(port, byte); }

static void (*close_canvas)(void* self, t_float how);
static void quit(void* self, t_float how) { host_quit(); }
static void close_or_quit(void* self, t_float how) { (how == CLOSE_AND_QUIT ? quit : close_canvas)(self, how); }
static void ignore(void* self, t_float how) {}

static void replace(t_class* owner, const char* selector, void (*method)(void*, t_float)) {
	class_addmethod(owner, (t_method)method, gensym(selector), A_DEFFLOAT, A_NULL);
}

/* Before any other export. */
EXPORT("initialise") void initialise(void) {
	__wasi_init_tp();
	__wasm_call_ctors();
}

EXPORT("start") void start(const char* folder) {
	chdir(folder);
	libpd_set_printhook(on_print);
	libpd_set_banghook(on_bang);
	libpd_set_floathook(on_float);
	libpd_set_symbolhook(on_symbol);
	libpd_set_listhook(on_list);
	libpd_set_messagehook(on_message);
	libpd_set_noteonhook(on_note);
	libpd_set_polyaftertouchhook(on_poly_touch);
	libpd_set_controlchangehook(on_control);
	libpd_set_programchangehook(on_program);
	libpd_set_aftertouchhook(on_touch);
	libpd_set_pitchbendhook(on_bend);
	libpd_set_midibytehook(on_byte);
	libpd_init();

	/* As engine/src/sketches/pd/native/quit.ts does. */
	close_canvas = (void (*)(void*, t_float))zgetfn(&canvas_class, gensym("menuclose"));
	replace(canvas_class, "menuclose", close_or_quit);
	replace(glob_pdobject, "quit", quit);
	replace(glob_pdobject, "verifyquit", quit);
	replace(glob_pdobject, "watchdog", ignore);
}

/* [pd~] runs a second Pd as a program, so it is left out. */
void pd_tilde_setup(void) {}
