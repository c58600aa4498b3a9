// Runs a WebAssembly program under Node: node wasi.mjs PROGRAM ARG...
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const args = process.argv.slice(2);
const wasi = new WASI({ version: "preview1", args, env: process.env, returnOnExit: true });
// Debian's C library lacks the functions for threads. Making one fails as unsupported, and the rest succeed.
const ENOTSUP = 58;
const env = new Proxy({}, { get: (_, name) => () => (name === "pthread_create" ? ENOTSUP : 0) });
const { instance } = await WebAssembly.instantiate(readFileSync(args[0]), { ...wasi.getImportObject(), env });
process.exit(wasi.start(instance));
