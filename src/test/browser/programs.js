import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium, firefox } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const FLOWSHOP = process.env.FLOWSHOP ?? `${ROOT}flowshop`;

export const BROWSERS = {
  Chromium: () => chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-quic"] }),
  // This channel drives an ordinary Firefox, by WebDriver BiDi.
  Firefox: () => firefox.launch({ executablePath: process.env.FIREFOX, channel: "moz-firefox" }),
};

/** Starts a board, and returns once it serves. @param {string[]} args @param {string} [cwd] */
export async function startBoard(args, port = "0", cwd = ROOT) {
  const server = spawn(
    FLOWSHOP,
    ["board", "--http-port", port, "--zone", "Europe/Berlin", "--log-level=warn", ...args],
    {
      cwd,
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  const exit = once(server, "exit");
  for await (const line of createInterface({ input: server.stdout })) {
    const url = /http:\S+/.exec(line)?.[0];
    /** @param {NodeJS.Signals} signal */
    const stop = (signal = "SIGTERM") => (server.kill(signal), exit);
    if (url) return { url, port: new URL(url).port, stop };
  }
  throw new Error("The board did not start");
}
