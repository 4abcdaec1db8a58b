import { messageOf } from "@luthier/protocol";
import { type Command, Option } from "commander";
import { idOf, parseAddress } from "../boards/address.ts";
import type { NamedBoard } from "./board-actions.ts";
import { checkToken, tokenOption } from "./serve-flags.ts";
import { addServiceCommand } from "./service.ts";

interface BoardFlags {
  board: string[];
  token?: string;
  trust?: string;
}

const actions = (): Promise<typeof import("./board-actions.ts")> => import("./board-actions.ts");

/** A board that was added in the IDE can be given by its name, and brings its token. */
async function boardsOf(command: Command): Promise<NamedBoard[]> {
  const flags = command.opts<BoardFlags>();
  checkToken(command, flags.token);
  const { KnownBoards, openBoard } = await import("../boards/known-boards.ts");
  const known = await KnownBoards.load();
  const parse = (text: string): ReturnType<typeof parseAddress> => {
    try {
      return parseAddress(text);
    } catch (error) {
      return command.error(`error: ${messageOf(error)}`);
    }
  };
  return [...new Set(flags.board)].map((text) => {
    const named = known.all.find(({ name }) => name === text);
    const { url, token } = parse(named?.address ?? text);
    const address = idOf(url);
    const stored = known.find(address);
    const fingerprint = flags.trust ?? stored?.fingerprint;
    const board = openBoard({ address, token: token ?? flags.token ?? stored?.token, fingerprint });
    return { label: named?.name ?? address, board };
  });
}

async function oneBoardOf(command: Command): Promise<NamedBoard> {
  const [first, ...others] = await boardsOf(command);
  if (others.length > 0) command.error(`error: ${command.name()} takes one --board.`);
  return first!;
}

function define(program: Command, usage: string, description: string): Command {
  const board = new Option("--board <url>", "http://host:port for an agent, or ssh://root@host for a stock Bela")
    .argParser((text, earlier: string[] = []) => [...earlier, text])
    .makeOptionMandatory();
  return program
    .command(usage)
    .description(description)
    .addOption(board)
    .addOption(tokenOption("the agent's token"))
    .option("--trust <fingerprint>", "accept the certificate or host key that has this fingerprint");
}

export function addBoardCommands(program: Command): void {
  define(program, "flash <dir>", "send, build and start a project; repeat --board for several")
    .option("--boot", "also run it whenever the board starts")
    .option("--restart", "start afresh, instead of swapping it in as it plays")
    .option("--watch", "flash again at every save")
    .action(async (dir: string, flags, command: Command) =>
      (await actions()).flash(await boardsOf(command), dir, flags),
    );

  define(program, "status", "say what a board is running, and what it runs at boot")
    .option("--json", "print {running, boot}")
    .action(async (flags, command: Command) => (await actions()).status(await oneBoardOf(command), flags.json));

  define(program, "stop", "stop a board's sketch").action(async (_flags, command: Command) =>
    (await actions()).stop(await boardsOf(command)),
  );

  define(program, "rollback", "go back to the sketch that the last flash replaced").action(
    async (_flags, command: Command) => (await actions()).rollBack(await boardsOf(command)),
  );

  define(program, "boot [name]", "choose which of a board's projects runs at boot")
    .option("--none", "run nothing at boot")
    .action(async (name: string | undefined, flags: { none?: boolean }, command: Command) => {
      if ((name === undefined) !== (flags.none === true)) command.error("error: give a project's name, or --none.");
      await (await actions()).setBoot(await boardsOf(command), name ?? null);
    });

  define(program, "download [name]", "fetch the files that a board's sketches made, or one project's")
    .option("--out <dir>", "where to put them, in a folder for each project; without it, they are only listed")
    .action(async (name: string | undefined, flags: { out?: string }, command: Command) =>
      (await actions()).download(await oneBoardOf(command), name, flags.out),
    );

  addServiceCommand(program);
}
