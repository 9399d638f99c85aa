import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fuzz } from '../../support/fuzz.js';

const PIECES = ['a', '<', 'nine long', 'é', 'ÿ', 'ļ', 'Ā', '閲', '😀', '\ud800', '\uffff'];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((all) => all.join(''));

test.each([
  ['with', Buffer],
  ['without', undefined],
])('%s Buffer, no character beyond ASCII is taken for one within', async (_, buffer) => {
  // Codes are kept for the next text, so each platform needs a module of its own.
  vi.resetModules();
  const { Codes } = await import('../../../src/core/xml/codes.js');
  onTestFinished(() => void vi.unstubAllGlobals());
  fuzz(texts, (text) => {
    vi.stubGlobal('Buffer', buffer);
    const codes = Codes.of(text);
    vi.unstubAllGlobals();
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 0x80) expect(codes.at(at)).toBe(unit);
      else expect(codes.at(at)).toBeGreaterThanOrEqual(unit < 0xd800 ? 0x80 : 0xff);
    }
    expect(codes.at(text.length)).toBe(0);
    codes.release();
  });
});
