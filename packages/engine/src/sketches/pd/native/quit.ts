/**
 * Pd answers a few messages by calling `exit`, which would tear Node down from the audio thread while its other threads
 * run. Their methods are replaced, which works with any libpd. bela-sdk/libraries/libpd/quit.cpp does the same for C++.
 */
import { koffi } from "../../../system/libc.ts";
import type { NativeLibrary } from "../../../system/system.ts";

const A_NULL = 0;
const A_DEFFLOAT = 6;
/** The argument of a canvas's `menuclose` that means "and then quit". */
const CLOSE_AND_QUIT = 3;

/** For a Pd that has started. */
export function catchQuit(library: NativeLibrary, onQuit: () => void): void {
  const method = koffi().proto("void", ["void *", "float"]);
  const symbolOf = library.func("void *gensym(const char *)");
  const findMethod = library.func("void *zgetfn(void *, void *)");
  const addMethod = library.func("void class_addmethod(void *, void *, void *, int, ...)");
  // A variable that holds a class can stand for an object of that class.
  const [pd, canvas] = [library.symbol("glob_pdobject", "void *"), library.symbol("canvas_class", "void *")];

  function replace(owner: unknown, selector: string, action: (self: unknown, argument: number) => void): void {
    const callback = koffi().register(action, koffi().pointer(method));
    addMethod(koffi().decode(owner, "void *"), callback, symbolOf(selector), A_DEFFLOAT, "int", A_NULL);
  }

  const close = findMethod(canvas, symbolOf("menuclose"));
  replace(canvas, "menuclose", (self, how) =>
    how === CLOSE_AND_QUIT ? onQuit() : koffi().call(close, method, self, how),
  );
  replace(pd, "quit", onQuit);
  replace(pd, "verifyquit", onQuit);
  // Pd would exit on finding that it has no watchdog process to write to.
  replace(pd, "watchdog", () => {});
}
