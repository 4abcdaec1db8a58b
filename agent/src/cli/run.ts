import { BOARD_NAMES } from "@luthier/protocol/hardware/board-choice";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { RunFlags } from "./run-in-terminal.ts";

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && Number.isFinite(seconds))) throw new InvalidArgumentError("Give a number above 0, such as 2.5.");
  return seconds;
}

function define(program: Command, name: string, offline: boolean): Command {
  return program
    .command(name)
    .usage("[options] <dir> [-- BELA_OPTIONS]")
    .argument("<dir>", "the project's folder")
    .argument("[BELA_OPTIONS...]", "after --, Bela's own options, such as -p 32; they override settings.json")
    .addOption(
      new Option("--seconds <s>", "how much board time to run").argParser(parseSeconds).makeOptionMandatory(offline),
    )
    .option("--audio-in <wav>", "feed the audio inputs, a channel each")
    .option("--analog-in <wav>", "feed the analog inputs, a channel each")
    .option("--scenario <json>", "play the parts, as this file says")
    .option("--out <wav>", "record the audio outputs")
    .option("--analog-out <wav>", "record the analog outputs")
    .option("--digital-out <wav>", "record the 16 digital outputs")
    .option("--scope-out <wav>", "record what the sketch logs to its Scope")
    .option("--midi-out <json>", "record the MIDI that the sketch sends, as a scenario")
    .option("--stats <json>", "write block counts and loads")
    .option("--check", "name the lines that allocate, block, overrun or write NaN; exit with 1 if there are any")
    .action(async (dir: string, belaArgs: string[], flags: RunFlags, command: Command) => {
      if (belaArgs[0] !== undefined && !belaArgs[0].startsWith("-") && !process.argv.includes("--")) {
        command.error(`error: unexpected argument "${belaArgs[0]}". Give one folder, and Bela's options after --.`);
      }
      const { runInTerminal } = await import("./run-in-terminal.ts");
      if (!(await runInTerminal({ dir, belaArgs, flags, offline }))) process.exitCode = 1;
    });
}

export function addRunCommands(program: Command): void {
  define(program, "render", true).description("run a project offline, as fast as it can");
  define(program, "run", false)
    .description("run a project in real time")
    .addOption(new Option("--board <kind>", "where to run it").choices(BOARD_NAMES).default("virtual"))
    .option("--device <name>", "the sound device, as luthier doctor lists it")
    .option("--profile <name or json>", "how Bela's channels map onto this machine's hardware")
    .option("--watch", "swap in every saved change, without a gap");
}
