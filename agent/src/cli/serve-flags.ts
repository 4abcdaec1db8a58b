/** The flags that `serve` and `service install` share. */
import { BOARD_NAMES, type BoardName } from "@luthier/protocol/hardware/board-choice";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_PORT } from "../boards/address.ts";

export interface ServeFlags {
  port: number;
  host: string;
  workspace?: string;
  tlsCert?: string;
  tlsKey?: string;
  board?: BoardName;
  device?: string;
  profile?: string;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Use a whole number from 0 to 65535.");
}

function parseHost(text: string): string {
  // Node takes an empty one for every address.
  if (text.trim() === "") throw new InvalidArgumentError("Give an address, or 0.0.0.0 for all of this machine's.");
  return text.trim().replace(/^\[(.*)\]$/, "$1");
}

/** Its own error, since commander's would repeat the token. */
export function checkToken(command: Command, token: string | undefined): void {
  if (token === undefined || /^[!-~]([ -~]{0,254}[!-~])?$/.test(token)) return;
  command.error("error: a token is 1 to 256 ASCII characters, with no space at either end.");
}

export function tokenOption(description: string): Option {
  return new Option("--token <token>", description).env("LUTHIER_TOKEN");
}

export function addServeFlags(command: Command, defaults: { host: string; board: string }): Command {
  return command
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort, DEFAULT_PORT)
    .option(
      "--host <address>",
      "the address to listen on; beyond loopback, a token is required",
      parseHost,
      defaults.host,
    )
    .option("--workspace <dir>", "the folder that holds one folder for each project (default: ~/Luthier)")
    .option("--tls-cert <pem>", "serve HTTPS, with this certificate")
    .option("--tls-key <pem>", "the certificate's private key")
    .addOption(new Option("--board <kind>", `where sketches play (default: ${defaults.board})`).choices(BOARD_NAMES))
    .addOption(
      new Option("--device <name>", "the sound device, as luthier doctor lists it").implies({ board: "hardware" }),
    )
    .addOption(
      new Option("--profile <name or json>", "how Bela's channels map onto the hardware").implies({
        board: "hardware",
      }),
    )
    .hook("preAction", () => {
      const { tlsCert, tlsKey } = command.opts<ServeFlags>();
      if ((tlsCert === undefined) !== (tlsKey === undefined)) {
        command.error("error: --tls-cert and --tls-key go together. Give both.");
      }
    });
}
