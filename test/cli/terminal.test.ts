import { afterEach, expect, test, vi } from 'vitest';
import { painter, withProgress } from '../../src/cli/terminal.js';
import { collect } from '../support/outcomes.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test.each([
  [true, '', '\x1b[31mx\x1b[0m'],
  [true, '1', 'x'],
  [false, '', 'x'],
])('colour with isTTY %s and NO_COLOR %j', (isTTY, noColor, expected) => {
  vi.stubEnv('NO_COLOR', noColor).stubEnv('TERM', 'xterm');
  expect(painter({ isTTY } as NodeJS.WriteStream)('red', 'x')).toBe(expected);
});

test.each([
  [true, 1000, ['\r\x1b[K2 MB (50%) of big.xml', '\r\x1b[K4 MB (100%) of big.xml', '\r\x1b[K']],
  [true, 1, []],
  [false, 1000, []],
])('progress with isTTY %s and %i ms a chunk', async (isTTY, step, expected) => {
  const written: string[] = [];
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.stubGlobal('process', {
    ...process,
    stderr: { isTTY, columns: 80, write: (text: string) => written.push(text) },
  });
  function* chunks() {
    for (const _ of [1, 2]) {
      vi.setSystemTime(Date.now() + step);
      yield new Uint8Array(2e6);
    }
  }
  await collect(withProgress({ name: 'big.xml', size: 4e6, chunks }));
  expect(written).toEqual(expected);
});
