/** A program, and the arguments that come before the caller's own. */
export type Invocation = [program: string, ...args: string[]];

/** The programs that Luthier can use and does not bring along. */
export type Tool = "git" | "ssh" | "clangd" | "npm";

/** All that the agent does differently from one operating system to another. */
export interface System {
  readonly name: string;
  /** It has Linux's sound devices, pins and buses, and can be started by systemd and shut down from afar. */
  readonly canBeBoard: boolean;
  /** Its packages may be Debian's. */
  readonly hasApt: boolean;

  /** Where a user's programs keep what can be made again, and what cannot. */
  cacheHome(): string;
  configHome(): string;

  /** Any user can make a symbolic link, and files have Unix modes. */
  readonly hasUnixFiles: boolean;
  /** Its usual disks take two names that differ only in capitals for the same. */
  readonly ignoresCase: boolean;
  /** Why no file can have this name here, beyond the rules that Luthier has everywhere. */
  nameProblem(name: string): string | undefined;
  /** Puts a file's content, or a folder's list of names, on the disk itself. */
  flush(path: string): Promise<void>;
  /** Whether a file operation may have failed only because some program has the file open. */
  isInUse(error: unknown): boolean;

  /** Undefined if it is not installed. Never one in the working folder, which may be a stranger's project. */
  find(tool: Tool): Invocation | undefined;
  /** How to get it, as an order with no full stop. */
  howToInstall(tool: Tool): string;
  /** The user's shell, for the terminal. */
  shell(): Invocation;
  /** What asks that shell to end, and what forces it. Undefined where a program can only be ended outright. */
  readonly hangUpSignals: [ask: NodeJS.Signals, force: NodeJS.Signals] | undefined;
  /** The signals by which a user or the system asks Luthier to end. */
  readonly stopSignals: readonly NodeJS.Signals[];
  /** The signal that a crash with this exit status amounts to, where crashes are not signals. */
  crashSignal(status: number): NodeJS.Signals | undefined;
  /** A folder with a path short enough for a socket. Undefined if ssh cannot share a connection through one. */
  socketFolder(): string | undefined;
}
