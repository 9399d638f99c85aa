import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';

/** The command, the examples and the docs are tested against dist/, so it must be fresh. */
export default function buildIfStale() {
  const built = existsSync('dist/index.d.cts') ? statSync('dist/index.js').mtimeMs : 0;
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' });
  if (process.env.BIBWIRE_SKIP_BUILD) return;
  if (sources.some((name) => statSync(`src/${name}`).mtimeMs > built)) {
    execFileSync(process.execPath, ['node_modules/tsup/dist/cli-default.js'], { stdio: 'inherit' });
  }
}
