import { spawnSync } from 'node:child_process';

/** Runs the built command. */
export function bibwire(args: string[], input: string | Uint8Array = '') {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['dist/cli.js', ...args], {
    input,
    encoding: 'utf8',
  });
  return { stdout, stderr, status };
}
