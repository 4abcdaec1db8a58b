/** What a portable build cannot do, and what to do instead. */
const ELSEWHERE = "or build the project on Linux with g++";

/** Each matches a header's path, or the name of a function or a constant. */
const MISSING: [RegExp, string][] = [
  [
    /^(?:netdb\.h|socket|bind|connect|listen|sendto|recvfrom|[gs]etsockopt|getsockname|getaddrinfo|gethostbyname)$/,
    `has no raw sockets. Use UdpClient, UdpServer, OscSender, OscReceiver or WSServer, ${ELSEWHERE}`,
  ],
  [
    /^(?:sys\/wait\.h|spawn\.h|system|popen|pclose|v?fork|exec[lv][pe]{0,2}|waitpid|kill|pipe2?|dup2?|mkfifo)$/,
    `cannot start other programs, or talk to them by pipes and signals. Do that work in the sketch, ${ELSEWHERE}`,
  ],
  [
    /^(?:termios\.h|sys\/termios\.h|tc[gs]etattr)$/,
    `has no terminal settings. For a serial port use the Serial library, ${ELSEWHERE}`,
  ],
  [
    /^(?:dlopen|dlsym|dlclose|dlerror)$/,
    `cannot load machine code. Put the library's source in the project, ${ELSEWHERE}`,
  ],
  [/^(?:mmap|munmap|mlock(?:all)?)$/, `cannot map or lock memory. Read the file instead, ${ELSEWHERE}`],
  [/^libpd\//, `cannot link libpd into C++. Run the patch as a Pure Data project, ${ELSEWHERE}`],
  [/^(?:alsa\/.*|snd_\w+)$/, `has no ALSA. Use the Midi library, ${ELSEWHERE}`],
  [
    /^(?:(?:linux|asm)\/.*|sys\/(?:epoll|inotify|timerfd|signalfd|ipc|shm|sem|msg|prctl|mount|io)\.h|execinfo\.h|syscall|timer_create|sync|alarm|setitimer)$/,
    `is not Linux, and has none of its own interfaces. Use the SDK's tasks and libraries, ${ELSEWHERE}`,
  ],
  [
    /^(?:bits|ext|tr1)\//,
    `has LLVM's standard library, and not GNU's own headers. Include the standard ones, ${ELSEWHERE}`,
  ],
  [/^(?:mk[sd]temp|tmpfile|tmpnam)$/, `has no folder for temporary files. Write one in the project, ${ELSEWHERE}`],
  [
    /^FE_[A-Z_]+$/,
    `always rounds to the nearest, and keeps no flags for arithmetic. Use floor, trunc or isnan, ${ELSEWHERE}`,
  ],
  [/^(?:\w*intrin\.h)$/, `has no x86 intrinsics. Use <arm_neon.h>, which works everywhere, ${ELSEWHERE}`],
];

export const NO_SYSTEM_LIBRARIES = `The portable toolchain cannot use this machine's libraries. Put the library's source in the project, ${ELSEWHERE}.`;
export const NO_CHECK_MODE = `The portable toolchain has no check mode for C++. Run without it, ${ELSEWHERE}.`;

export function whyMissing(name: string): string | undefined {
  const reason = MISSING.find(([pattern]) => pattern.test(name))?.[1];
  return reason && `The portable toolchain ${reason}.`;
}
