import {
  applyBelaOptions,
  type BoardSettings,
  blockFormat,
  type Carried,
  ControlWord,
  DEFAULT_SETTINGS,
  Region,
  UserError,
} from "@luthier/protocol";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { withStack } from "@luthier/protocol/sketch-report";
import type { SketchBlock } from "../../interfaces/block.ts";
import { type Sketch, type SketchEnvironment, SketchFinished } from "../../interfaces/sketch.ts";
import { describeKept, type KeptVariable, prepareToKeep } from "./kept.ts";
import { type Outcome, Phase, type SketchLibrary } from "./library.ts";
import { ModuleLibrary } from "./module-library.ts";
import { isModule } from "./module-stack.ts";
import { SharedLibrary } from "./shared-library.ts";

/** Rejects if the sketch has failed. */
async function checkStatus({ status, exitCalled, failure }: Outcome): Promise<void> {
  if (failure) {
    const { message } = failure;
    const diagnostics = withStack({ severity: "error", message }, await failure.frames());
    throw Object.assign(new UserError(message), { diagnostics });
  }
  if (status === 0) return;
  const how = exitCalled ? `called exit(${status})` : `ended: its main() returned ${status}`;
  throw new UserError(`The sketch ${how}. What it printed may say why.`);
}

/** A C++ sketch. Its `main` runs on a thread of its own, and this host follows it from phase to phase. */
class NativeSketch implements Sketch {
  settings: BoardSettings = DEFAULT_SETTINGS;
  readonly render: () => void;
  readonly saveState: () => void;
  private kept: KeptVariable[] = [];
  private outcome?: Outcome;

  constructor(
    private readonly library: SketchLibrary,
    private readonly artefact: NativeArtefact,
    private readonly environment: SketchEnvironment,
  ) {
    this.render = library.render;
    this.saveState = library.saveKept;
  }

  /** Runs the global constructors, and `main` as far as `Bela_initAudio`. */
  async load(): Promise<void> {
    const { library } = this;
    const { regions, projectName, args, offline, swappable, realTimePriority } = this.environment;
    if (swappable) library.surviveExceptions();
    // A `main` finds the project's name after the last slash of `argv[0]`.
    library.start(regions, [`${process.cwd()}/${projectName}`, ...args], offline, realTimePriority);
    // An error of the engine's own, such as its refusal of a build that is too slow, ends the thread without `cleanup`.
    process.once("exit", () => this.finish());

    if (!this.awaitPhase(Phase.CONFIGURED)) await this.endEarly();
    this.settings = library.readSettings();
    try {
      blockFormat(this.settings);
    } catch (error) {
      this.finish();
      throw error;
    }
  }

  async setup(block: SketchBlock): Promise<boolean> {
    this.library.open(block);
    if (!this.awaitPhase(Phase.STARTED)) return this.finish().setupRefused ? false : this.endEarly();
    this.library.begin();
    return true;
  }

  variableMemory(): ArrayBufferLike {
    return this.library.image();
  }

  describeState(): KeptVariable[] {
    this.kept = describeKept(this.library, this.artefact.keptShapes ?? {}, this.environment.swappable);
    return this.kept;
  }

  prepareTakeOver(predecessor: unknown): () => Carried {
    return prepareToKeep(this.library, this.kept, Array.isArray(predecessor) ? predecessor : []);
  }

  hasFailed(): boolean {
    return this.library.hasFailed() !== 0;
  }

  cleanup(): Promise<void> {
    return checkStatus(this.finish());
  }

  discard(): void {
    this.finish();
  }

  /** False if the sketch finishes instead. Until its audio starts, only the engine can have set the stop word. */
  private awaitPhase(wanted: number): boolean {
    const { library, environment } = this;
    const control = new Int32Array(environment.regions[Region.CONTROL]!);
    environment.scheduler.waitUntil(() => library.phase() >= wanted || control[ControlWord.STOP] !== 0);
    if (library.phase() >= wanted) return library.phase() === wanted;
    this.finish();
    throw new SketchFinished();
  }

  private async endEarly(): Promise<never> {
    await checkStatus(this.finish());
    throw new SketchFinished();
  }

  private finish(): Outcome {
    if (!this.outcome) {
      const { library } = this;
      library.stop();
      this.environment.scheduler.waitUntil(() => library.phase() === Phase.FINISHED);
      this.outcome = library.close();
    }
    return this.outcome;
  }
}

export async function loadNativeSketch(artefact: NativeArtefact, environment: SketchEnvironment): Promise<Sketch> {
  const library = isModule(artefact) ? new ModuleLibrary(artefact, environment) : new SharedLibrary(artefact);
  // A project's own `main` may take options of its own. Otherwise a wrong one gets the message that TypeScript's does.
  if (!library.hasOwnMain && !environment.args.some((arg) => arg === "-h" || arg === "--help")) {
    applyBelaOptions(DEFAULT_SETTINGS, environment.args);
  }
  const sketch = new NativeSketch(library, artefact, environment);
  await sketch.load();
  return sketch;
}
