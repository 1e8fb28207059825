#!/usr/bin/env node
// The `telefonema` command: sets a checkout up if it must, and runs the CLI on a Node that can load SQLite.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, setUp, suitableNode } from './setup.mjs';

if (existsSync(join(ROOT, 'vite.config.ts'))) setUp();

// npm runs a script in the project's folder; paths on the command line are the user's.
if (process.env.npm_lifecycle_event === 'cli' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

const cli = join(ROOT, 'dist', 'node', 'cli.js');
const node = suitableNode();
if (node === process.execPath) {
  await import(pathToFileURL(cli).href);
} else {
  const child = spawn(node, [cli, ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
