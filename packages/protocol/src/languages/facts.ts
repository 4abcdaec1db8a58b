import type { Pin } from "../pins/pin.ts";

/** What every layer knows of a language. `Built` is what the compiler makes of a project in it. */
export interface LanguageFacts<Built> {
  readonly name: string;
  /** Two or three letters, for lists. */
  readonly badge: string;
  /** The file among a folder's paths that makes it a project in this language, and is opened first. */
  mainFile(paths: readonly string[]): string | undefined;
  /** What `mainFile` looks for, to follow "It needs". */
  readonly needs: string;
  /** A new file of this kind may become part of a build without any other file changing. */
  readonly sources: RegExp;
  /** Its sources are edited in another program, so saving one is enough to swap it in. */
  readonly editedElsewhere?: boolean;
  /** Its projects can import packages from npm. */
  readonly usesNpm?: boolean;
  /** The Reference panel lists its libraries. */
  readonly hasReference?: boolean;
  /** Why a stock Bela cannot run it, to follow "NAME is"; null if it can. */
  readonly stockBelaRefusal: string | null;
  /** How a sketch uses a pin, and a sensor on the I2C bus. */
  pinCode(pin: Pin): string;
  readonly sensorCode: string;
  /** Only a type: it is never set. */
  readonly artefact?: Built;
}
