/** What ordinary projects use, with the native toolchain as the peer. */
import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { lines, sketch } from "../native/fixtures.ts";
import { type Files, makeProject, type RenderOptions, render, start, tryRender } from "../support/luthier.ts";
import { NATIVE, onlyNode } from "./only-node.ts";

async function printsAlike(files: Files, options: RenderOptions = {}) {
  const native = await render(files, { ...options, env: NATIVE });
  const portable = await render(files, { ...options, env: onlyNode() });
  expect(portable.stdout).toBe(native.stdout);
  return portable;
}

it("builds a sketch in a folder of any name, whose task sleeps in a loop on the board's clock", async () => {
  const source = `#include <Bela.h>
    #include <stdlib.h>
    #include "deep/ü x.h"
    volatile int rounds;
    void work(void*) { while(!Bela_stopRequested()) { rounds = rounds + 1; usleep(10000); } }
    bool setup(BelaContext*, void*) { Bela_runAuxiliaryTask(work); return true; }
    void render(BelaContext* c, void*) { for(unsigned n = 0; n < c->audioFrames; n++) audioWrite(c, n, 0, rounds * STEP); }
    void cleanup(BelaContext* c, void*) { printf("%s %d %d\\n", c->projectName, int(sizeof(long)), rand()); }`;
  const project = makeProject({ "render.cpp": source, "deep/ü x.h": "#define STEP 0.0625f" }, "née $(a) 'b'");
  const { stdout, audio } = await render(project, { env: onlyNode() });
  // The first number of an unseeded rand() in GNU's C library.
  expect(stdout).toBe("née $(a) 'b' 4 1804289383\n");
  expect([0.005, 0.015, 0.095].map((seconds) => audio.channels[0][Math.round(44100 * seconds)] * 16)).toEqual([
    1, 2, 10,
  ]);
});

describe("a portable sketch", { tags: ["long"] }, () => {
  it("has the standard library, exceptions, threads and the same random numbers", async () => {
    const before = `#include <algorithm>
      #include <chrono>
      #include <condition_variable>
      #include <iostream>
      #include <map>
      #include <mutex>
      #include <random>
      #include <setjmp.h>
      #include <stdexcept>
      #include <thread>
      #include <vector>
      struct Noisy { ~Noisy() { std::cout << "unwound\\n"; } } lasting;
      jmp_buf back;
      void* leave(void*) { pthread_exit((void*)7); }`;
    const setup = `std::map<std::string, std::vector<int>> table{{"b", {3, 1, 2}}};
      std::sort(table["b"].begin(), table["b"].end());
      try { Noisy noisy; table.at("a"); } catch(const std::out_of_range&) { std::cout << "caught " << table["b"][0] << "\\n"; }
      std::mutex mutex; std::condition_variable changed; int value = 0;
      const auto began = std::chrono::steady_clock::now();
      std::thread thread([&] { std::this_thread::sleep_for(std::chrono::milliseconds(250)); std::lock_guard<std::mutex> lock(mutex); value = 5; changed.notify_one(); });
      { std::unique_lock<std::mutex> lock(mutex); changed.wait(lock, [&] { return value != 0; }); }
      thread.join();
      std::cout << value << " after " << int(std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count() * 100 + 0.5) << "\\n";
      pthread_t other; void* result; pthread_create(&other, nullptr, leave, nullptr); pthread_join(other, &result);
      std::cout << (long)result << " " << time(nullptr) << " " << std::mt19937(1)() << " " << std::random_device()() << "\\n";
      for(unsigned seed : {0u, 42u, 4000000000u}) { srand(seed); for(int n = 0; n < 1000; n++) rand(); std::cout << random() << "\\n"; }`;
    const { stdout } = await printsAlike({ "render.cpp": sketch(setup, before) });
    expect(lines(stdout).slice(0, 3)).toEqual(["unwound", "caught 1", "5 after 25"]);
  });

  it("reads, writes and lists files, from any of its threads, and reads the keyboard", async () => {
    const before = `#include <dirent.h>
      #include <errno.h>
      #include <fstream>
      #include <set>
      #include <string>
      #include <sys/stat.h>
      FILE* file;
      void work(void*) { fputs("task", file); fseek(file, 1, SEEK_SET); fputs("E", file); fclose(file); }`;
    const setup = `mkdir("out", 0777); file = fopen("out/a.txt", "w+"); fputs("setup ", file); fflush(file);
      Bela_runAuxiliaryTask(work); usleep(10000);
      std::ofstream("out/a.txt", std::ios::app) << "!"; rename("out/a.txt", "out/b.txt");
      std::ofstream("out/gone"); remove("out/gone");
      std::set<std::string> names; DIR* folder = opendir("out");
      while(dirent* entry = readdir(folder)) names.insert(entry->d_name);
      for(const std::string& name : names) printf("%s,", name.c_str());
      int typed[2] = {}; const int count = scanf("%d %d", typed, typed + 1);
      const bool missing = !fopen("absent", "r") && errno == ENOENT;
      printf("%d %d %d\\n", count, typed[0] * typed[1], missing);`;
    const { stdout, dir } = await printsAlike({ "render.cpp": sketch(setup, before) }, { input: "6 7\n" });
    expect(stdout).toBe(".,..,b.txt,2 42 1\n");
    expect(readFileSync(join(dir, "out/b.txt"), "utf8")).toBe("sEtup task!");
  });

  it("reads the sound files that sox writes, and has NEON", async () => {
    const setup = `for(const char* name : {"a.wav", "a.aiff", "a.flac", "a.ogg"}) {
        const std::vector<float> samples = AudioFileUtilities::loadMono(name);
        float sum = 0; for(float each : samples) sum += each * each;
        printf("%d %.2f\\n", int(samples.size()), sum / samples.size());
      }
      printf("%g\\n", vgetq_lane_f32(vmlaq_n_f32(vdupq_n_f32(1), vdupq_n_f32(2), 3), 3));`;
    const project = makeProject({
      "render.cpp": sketch(setup, "#include <arm_neon.h>\n#include <libraries/AudioFile/AudioFile.h>"),
    });
    for (const kind of ["wav", "aiff", "flac", "ogg"]) {
      execFileSync("sox", ["-r", "44100", "-n", join(project, `a.${kind}`), "synth", "1", "sine", "441", "vol", "0.4"]);
    }
    const { stdout } = await render(project, { env: onlyNode() });
    expect(lines(stdout)).toEqual([...Array(4).fill("44100 0.08"), "7"]);
  });

  it("has the threads that setup asked for before it plays", async () => {
    const source = `#include <Bela.h>
      #include <atomic>
      #include <thread>
      std::atomic<int> started;
      bool setup(BelaContext*, void*) { for(int i = 0; i < 12; i++) std::thread([] { started++; usleep(60000000); }).detach(); return true; }
      void render(BelaContext*, void*) { static int atFirst = rt_printf("%d\\n", started.load()); Bela_requestStop(); }`;
    const { stdout } = await start(["run", makeProject({ "render.cpp": source })], { env: onlyNode() }).done;
    // One that has only just been given its worker may have yet to count itself.
    expect(Number(stdout)).toBeGreaterThanOrEqual(6);
  });

  it("answers a datagram", async () => {
    const peer = createSocket("udp4");
    onTestFinished(() => void peer.close());
    await once(peer.bind(0, "127.0.0.1"), "listening");
    const before = `#include <libraries/UdpClient/UdpClient.h>
      #include <libraries/UdpServer/UdpServer.h>
      void work(void*) {
        UdpServer server(0); printf("port %d\\n", server.getBoundPort());
        char text[4];
        if(server.waitUntilReady(-1) != 1) return;
        const int length = server.read(text, sizeof text, false);
        UdpClient client(ntohs(server.getLastRecvPort()), server.getLastRecvAddr());
        client.send(text, length);
      }`;
    const run = start(["run", makeProject({ "render.cpp": sketch("Bela_runAuxiliaryTask(work)", before) })], {
      env: onlyNode(),
    });
    onTestFinished(() => void run.child.kill("SIGINT"));
    await run.waitFor(/port \d+\n/);
    peer.send("echoes", Number(/\d+/.exec(run.printed.stdout)![0]), "127.0.0.1");
    expect(String((await once(peer, "message"))[0])).toBe("echo");
  });

  it.each([
    ["#include <termios.h>", "", /termios.h was not found.*no terminal settings.*Serial library/],
    ["#include <alsa/asoundlib.h>", "", /no ALSA.*Midi library/],
    ["#include <bits/stdc++.h>", "", /not GNU's own headers/],
    ["#include <fftw3.h>", "", /cannot use this machine's libraries/],
    ["#include <libraries/libpd/libpd.h>", "", /cannot link libpd into C\+\+/],
    ["#include <stdlib.h>\n", `system("true")`, /'system' is not available.*cannot start other programs/],
    [
      "#include <sys/socket.h>\n",
      "socket(AF_INET, SOCK_DGRAM, 0)",
      /'socket' is not available.*no raw sockets.*UdpClient/,
    ],
    ["#include <dlfcn.h>\n", `dlopen("a.so", RTLD_NOW)`, /'dlopen' is not available.*cannot load machine code/],
    ["void absent();\n", "absent()", /'absent\(\)' is used but never defined/],
    ["\n", `volatile char room[9000000]; room[context->audioFrames] = 1`, /stack frame size.*global/],
  ])("is refused at its line: %s %s", async (before, setup, reason) => {
    const { status, stderr } = await tryRender({ "render.cpp": sketch(setup, before) }, { env: onlyNode() });
    expect(status).toBe(1);
    const line = setup === "" || before.startsWith("void") ? 2 : 4;
    expect(
      lines(stderr).find((each) => each.startsWith(`render.cpp:${line}:`) && each.includes("error:")),
      stderr,
    ).toMatch(reason);
  });

  it("is stopped for a null pointer that no check sees, and warned of a cast that would crash", async () => {
    const setup = `if(getenv("FILE")) fgetc(fopen("absent", "r"));
      else if(getenv("CAST")) Bela_runAuxiliaryTask((void (*)(void*))old);
      else nowhere[400] = 1;`;
    const project = makeProject({
      "render.cpp": sketch(setup, "#include <stdlib.h>\nint* volatile nowhere; void old() {}"),
    });
    const said = async (name: string) => (await tryRender(project, { env: { ...onlyNode(), [name]: "1" } })).stderr;
    expect(await said("OFFSET")).toMatch(/error: The sketch crashed because it wrote through a null pointer/);
    expect(await said("FILE")).toMatch(/render\.cpp:4:1: error: .*a file that is not open/);
    expect(await said("CAST")).toMatch(/render\.cpp:5:\d+: warning: cast from.*error: .*pointer of another type/s);
  });

  it("is stopped at its line when any thread outgrows its stack", async () => {
    const before = `#include <stdlib.h>
      #include <thread>
      volatile int length = 3000000, sum;
      void array(void*) { volatile float room[length]; room[sum] = 1; }
      void deep(void*) { volatile float room[1000]; room[sum] = 1; if(length) deep(nullptr); sum = room[0]; }`;
    const setup = `void (*work)(void*) = getenv("DEEP") ? deep : array;
      if(getenv("FITS")) length = 900000;
      Bela_runAuxiliaryTask([](void*) {});
      if(getenv("THREAD")) std::thread(work, nullptr).join();
      else if(getenv("SETUP")) work(nullptr);
      else Bela_runAuxiliaryTask(work)`;
    const project = makeProject({ "render.cpp": sketch(setup, before) });
    const run = (...names: string[]) =>
      tryRender(project, { env: { ...onlyNode(), ...Object.fromEntries(names.map((name) => [name, "1"])) } });
    for (const thread of ["TASK", "THREAD", "SETUP"]) {
      expect((await run(thread)).stderr, thread).toMatch(/render\.cpp:5:\d+: error: .*stack overflow/);
      expect((await run(thread, "DEEP")).stderr, thread).toMatch(/render\.cpp:6:\d+: error: .*stack overflow/);
      expect((await run(thread, "FITS")).status, thread).toBe(0);
    }
  });

  it("reads fractions from a stream as GNU's library does", async () => {
    const before = `#include <sstream>
      template <typename Number> void show(const char* text) {
        std::istringstream stream(text);
        Number value = 7;
        stream >> value;
        const bool failed = stream.fail(), ended = stream.eof();
        stream.clear();
        printf("%s: %.9g %d %d %d\\n", text, double(value), failed, ended, stream.peek());
      }`;
    const texts = "1e-60 1e-400 440Hz 1.5f 3dB -2.5e+3, +.5x 5. . - 1e 1e+ e5 1e60 -1e400 0x10 inf nan 1.2.3 1e2e3 007";
    const setup = `for(auto text : {"${texts.replaceAll(" ", '", "')}"}) { show<float>(text); show<double>(text); }`;
    const { stdout } = await printsAlike({ "render.cpp": sketch(setup, before) });
    expect(stdout).toContain(`440Hz: 440 0 0 ${"H".charCodeAt(0)}\n`);
  });

  it("is told that it lacks render, that a library cannot be linked, and that there is no check mode", async () => {
    const env = onlyNode();
    const said = async (files: Files, flags: string[] = []) => (await tryRender(files, { env, flags })).stderr;
    expect(await said({ "render.cpp": "#include <Bela.h>\nbool setup(BelaContext*, void*) { return true; }" })).toMatch(
      /no render\(\)/,
    );
    const settings = { CLArgs: { make: "LDLIBS=-lm -lfftw3" } };
    expect(await said({ "render.cpp": sketch(), "settings.json": settings })).toMatch(
      /-lfftw3 cannot be linked.*source in the project/,
    );
    expect(await said({ "render.cpp": sketch() }, ["--check"])).toMatch(/no check mode for C\+\+/);
    expect(await said({ "render.cpp": sketch("", "int twice = 1;"), "b.cpp": "\nint twice = 2;" })).toMatch(
      /'twice' is defined more than once/,
    );
  });
});

it("names the toolchains when LUTHIER_TOOLCHAIN is neither", async () => {
  const { status, stderr } = await tryRender({ "render.cpp": sketch() }, { env: { LUTHIER_TOOLCHAIN: "wasm" } });
  expect([status, stderr]).toEqual([1, expect.stringContaining('is "wasm". Set it to native or portable')]);
});
