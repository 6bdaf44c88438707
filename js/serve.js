#!/usr/bin/env node
// The `hearsay-serve` command.

import { parseArgs } from "node:util";
import { serve } from "./server.js";

const USAGE = "usage: hearsay-serve [--port N]\nServes the Hearsay page on 127.0.0.1, by default on port 8080.";

try {
  const { values } = parseArgs({ options: { port: { type: "string", default: "8080" }, help: { type: "boolean", short: "h" } } });
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port needs a number from 0 to 65535, not “${values.port}”`);
  }
  console.log(values.help ? USAGE : `Hearsay is at ${(await serve({ port: Number(values.port) })).url}`);
} catch (error) {
  const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
  console.error(`hearsay-serve: ${code === "EADDRINUSE" ? "the port is in use; choose another with --port" : message}`);
  process.exitCode = 2;
}
