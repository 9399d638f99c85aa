// Runs the parts that are named, or all. Each has its own process, so that none warms up another.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = ['speed', 'growth', 'scale', 'startup', 'type-check', 'load', 'bad-input', 'profile'];

const named = process.argv.slice(2);
const unknown = named.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`There is no part ${JSON.stringify(unknown)}. The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const part of named.length ? named : PARTS) {
  const script = fileURLToPath(new URL(`${part}.js`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status) process.exitCode = 1;
}
