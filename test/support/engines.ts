import { createRequire } from 'node:module';
import type { XsdEngineName } from '../../src/xsd.js';

function hasNativeEngine() {
  try {
    createRequire(import.meta.url).resolve('libxmljs2');
    return true;
  } catch {
    return false;
  }
}

/** libxmljs2 is optional. `.ci/run` installs it and sets the variable, so that it cannot be skipped. */
export const engines: XsdEngineName[] =
  hasNativeEngine() || process.env.BIBWIRE_BOTH_ENGINES
    ? ['libxml2-wasm', 'libxmljs2']
    : ['libxml2-wasm'];
