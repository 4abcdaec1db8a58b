import { setTimeout as delay } from "node:timers/promises";
import { type BoardSettings, blockFormat, type ViewerId } from "@luthier/protocol";
import type { Wiring } from "@luthier/protocol/files/wiring";
import { LOCKED_MEMORY_ADVICE, REAL_TIME_ADVICE } from "@luthier/protocol/hardware/advice";
import type { HardwareProfile } from "@luthier/protocol/hardware/profile";
import type { OpenBoard } from "../../interfaces/board.ts";
import type { ServiceContext } from "../../interfaces/service.ts";
import { hasNativeCode } from "../../system/libc.ts";
import { allowedRealTimePriority } from "../../system/thread.ts";
import { openParts } from "../parts/open-parts.ts";
import { Pins } from "../pins/pins.ts";
import { soundBackEnds } from "../sound/back-ends.ts";
import { SoundDevice } from "../sound/sound-device.ts";
import type { HardwareLink } from "./attach-hardware.ts";
import { describeShadowedParts, deviceRequestFor, maskOf, routesFor, usedPartOf } from "./channels.ts";
import { lockProgram } from "./locked-memory.ts";
import { makeSafe, postGuardian } from "./safe-state.ts";

const DISMISS_MILLISECONDS = 50;

function askForRealTime({ notice }: ServiceContext): void {
  if (allowedRealTimePriority() === 0) {
    notice("note", `Real-time priority is not allowed, so short periods may click. To allow it, ${REAL_TIME_ADVICE}.`);
  }
  if (!lockProgram()) {
    notice("note", `Memory cannot be locked, so a busy disk may cause clicks. To allow it, ${LOCKED_MEMORY_ADVICE}.`);
  }
}

/** Main thread: this machine's sound device and pins, with virtual parts on the channels that have neither. */
export async function openHardware(
  engine: ServiceContext,
  asked: BoardSettings,
  whole: HardwareProfile,
): Promise<OpenBoard<HardwareLink>> {
  const { plan, notice } = engine;
  const profile = usedPartOf(whole, blockFormat(asked), plan);
  // The lines come first, since waiting for them also waits for a crashed run to let go of everything else.
  const pins = new Pins(engine, profile);
  const request = deviceRequestFor(profile, asked);
  const device = await SoundDevice.open(engine, request, asked.detectUnderruns);
  const { agreement } = device.link;
  const { sampleRate } = agreement.playback;
  const { inputs: audioInChannels, outputs: audioOutChannels } = profile.audio;
  const format = blockFormat({ ...asked, sampleRate, audioInChannels, audioOutChannels });
  const routes = routesFor(profile, agreement, plan);
  const parts = openParts(engine, format);

  notice("note", `Playing on ${device.status.summary}.`);
  if (sampleRate !== request.sampleRate) {
    notice(
      "warning",
      `The sound device cannot run at ${request.sampleRate} Hz, so the sketch runs at ${sampleRate} Hz.`,
    );
  }
  if (hasNativeCode) askForRealTime(engine);

  const real = {
    audioIn: (1 << routes.audioIn) - 1,
    analogIn: maskOf(profile.analogIn.map(({ analog }) => analog)),
    digital: pins.link.digital,
  };
  let shadowed: string | undefined;
  const checkWiring = (wiring: Wiring): void => {
    const now = describeShadowedParts(wiring, real);
    if (now && now !== shadowed) notice("note", now);
    shadowed = now;
  };
  checkWiring(plan.wiring);

  const sound = routes.analogOut.length > 0 && soundBackEnds[request.backEnd].playSilence ? request : undefined;
  const dismissGuardian = postGuardian({ ...pins.outputs, sound }, (error) =>
    notice("warning", `Outputs will not be made safe if the engine is killed: ${error.message}.`),
  );
  pins.start();
  const watchers = new Set<ViewerId>();

  return {
    ...parts.service,
    format,
    link: { kind: "hardware", device: device.link, routes, pins: pins.link, parts: parts.link },
    commands: {
      ...parts.service.commands,
      "hardware.watch"(_, viewer) {
        watchers.add(viewer);
        engine.emit("hardware.status", device.status, viewer);
      },
    },
    poll() {
      parts.service.poll?.();
      pins.poll();
      if (device.poll()) for (const viewer of watchers) engine.emit("hardware.status", device.status, viewer);
    },
    rewire(wiring) {
      parts.service.rewire?.(wiring);
      checkWiring(wiring);
    },
    // A swap has loaded new code.
    playing: (build) => void (build > 0 && lockProgram()),
    viewerLeft(viewer) {
      watchers.delete(viewer);
      parts.service.viewerLeft?.(viewer);
    },
    async close(ending) {
      const pinsStopped = await pins.stop();
      const failures = makeSafe({ ...pins.outputs, sound: undefined });
      const deviceClosed = await device.close();
      if (deviceClosed) failures.push(...makeSafe({ groups: [], converters: [], sound }));
      for (const failure of failures) notice("warning", `An output could not be made safe: ${failure}`);
      // Otherwise a thread may yet write, and the guardian has the last word.
      if (pinsStopped && (deviceClosed || !sound)) await Promise.race([dismissGuardian(), delay(DISMISS_MILLISECONDS)]);
      await parts.service.close?.(ending);
    },
  };
}
