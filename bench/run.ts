// Runs the parts that are named, or all. Each has its own process, so that none warms up another.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = ['speed', 'growth', 'scale', 'startup', 'type-check', 'load', 'bad-input', 'profile'];

// A folder among the arguments has its messages decoded, in place of our own.
const folder = process.argv.slice(2).find((name) => !PARTS.includes(name) && existsSync(name));
if (folder) process.env.BENCH_MESSAGES = folder;
const named = process.argv.slice(2).filter((name) => name !== folder);
if (folder && named.length === 0) named.push('speed');
const unknown = named.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(
    `There is no part or folder ${JSON.stringify(unknown)}. The parts are ${PARTS.join(', ')}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const part of named.length ? named : PARTS) {
  const script = fileURLToPath(new URL(`${part}.js`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status) process.exitCode = 1;
}
