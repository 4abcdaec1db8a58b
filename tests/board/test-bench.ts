/** For tests: both halves of the parts on one thread, with no sketch. */

import {
  type AttachedParts,
  attachParts,
  type PartsLink,
} from "../../packages/engine/src/boards/parts/attach-parts.ts";
import { openParts } from "../../packages/engine/src/boards/parts/open-parts.ts";
import type { BoardBlock } from "../../packages/engine/src/interfaces/block.ts";
import type {
  CapturedBlocks,
  CapturedSignal,
  RunningService,
  ServiceContext,
} from "../../packages/engine/src/interfaces/service.ts";
import { Scenario } from "../../packages/protocol/src/files/scenario.ts";
import { Wiring } from "../../packages/protocol/src/files/wiring.ts";
import {
  type BlockFormat,
  type BoardSettings,
  blockFormat,
  CLOCK_BYTES,
  ClockSlot,
  DEFAULT_SETTINGS,
  Region,
  type RunOptions,
} from "../../packages/protocol/src/index.ts";
import type { PartPlay } from "../../packages/protocol/src/messages/board.ts";
import { parsePin } from "../../packages/protocol/src/pins/pin.ts";
import { GPIO_LINES, GPIO_REGION } from "../../packages/protocol/src/shared/gpio.ts";

interface Setup extends Partial<Pick<RunOptions, "inputs" | "offline">> {
  parts?: object[];
  events?: object[];
  settings?: Partial<BoardSettings>;
  projectDir?: string;
}

export class TestBench {
  readonly notices: string[] = [];
  readonly emitted: unknown[] = [];
  readonly board: RunningService;
  private readonly regions = {
    [Region.CLOCK]: new SharedArrayBuffer(CLOCK_BYTES),
    [GPIO_REGION]: new SharedArrayBuffer(GPIO_LINES),
  };
  readonly gpio = new Uint8Array(this.regions[GPIO_REGION]);
  private readonly format: BlockFormat;
  private readonly link: PartsLink;
  private block!: BoardBlock;
  private parts!: AttachedParts;

  constructor({ parts = [], events = [], settings, ...options }: Setup) {
    const wiring = Wiring.parse({ version: 1, parts });
    const engine = {
      plan: { offline: true, viewers: true, wiring, scenario: Scenario.parse({ version: 1, events }), ...options },
      memory: (name: keyof TestBench["regions"]) => this.regions[name],
      now: () => 0,
      notice: (_: string, message: string) => this.notices.push(message),
      emit: (_: string, data: unknown) => this.emitted.push(data),
    };
    this.format = blockFormat({ ...DEFAULT_SETTINGS, ...settings });
    ({ service: this.board, link: this.link } = openParts(engine as unknown as ServiceContext, this.format));
    this.attach();
  }

  /** As a new audio thread does, with buffers of its own. */
  attach(): void {
    const { format } = this;
    const audio = (): Float32Array => new Float32Array(2 * format.audioFrames);
    const analog = (): Float32Array => new Float32Array(format.analogInChannels * format.converterFrames);
    const digitalIn = new Int32Array(format.digitalFrames);
    const digital = digitalIn.map(() => 0xffff);
    this.block = {
      format,
      audioIn: audio(),
      audioOut: audio(),
      analogIn: analog(),
      analogOut: analog(),
      digitalIn,
      digital,
    };
    this.parts = attachParts(this.link, this.block, this.regions);
  }

  rewire(parts: object[]): void {
    this.board.rewire?.(Wiring.parse({ version: 1, parts }));
  }

  play(play: PartPlay): void {
    this.board.commands?.["board.play"]?.(play, 1);
  }

  /** Plays at least `frames`, and gives what each input heard. `render` stands for the sketch. */
  run(frames: number, render?: (block: BoardBlock, firstFrame: number) => void): (pin: string) => number[] {
    const { block, format } = this;
    const clock = new Float64Array(this.regions[Region.CLOCK]);
    const heard = { audioIn: [] as number[], analogIn: [] as number[], digitalIn: [] as number[] };
    for (let done = 0; done < frames; done += format.audioFrames) {
      this.board.poll?.();
      this.parts.read();
      for (const key of ["audioIn", "analogIn", "digitalIn"] as const) heard[key].push(...block[key]);
      render?.(block, clock[ClockSlot.FRAMES]!);
      this.parts.write();
      this.board.capture?.(this.captured(clock[ClockSlot.FRAMES]!));
      clock[ClockSlot.FRAMES]! += format.audioFrames;
    }
    return (name) => {
      const { kind, channel } = parsePin(name);
      if (kind === "digital") return heard.digitalIn.map((word) => (word >> channel) & 1);
      return heard[kind as "audioIn" | "analogIn"].filter((_, index) => index % format[`${kind}Channels`] === channel);
    };
  }

  private captured(startFrame: number): CapturedBlocks {
    const signal = (kind: "audioIn" | "audioOut" | "analogIn" | "analogOut"): CapturedSignal => {
      const [samples, channels] = [this.block[kind], this.format[`${kind}Channels`]];
      return { samples, channels, frames: samples.length / channels, sampleRate: 0 };
    };
    return {
      startFrame,
      audioIn: signal("audioIn"),
      audioOut: signal("audioOut"),
      analogIn: signal("analogIn"),
      analogOut: signal("analogOut"),
      digital: this.block.digital,
      scope: { ...signal("audioOut"), triggers: [] },
    };
  }
}
