import type { Scalar } from '../model/scalar.js';
import { trimSpace } from '../xml/characters.js';

function readBoolean(sent: string): boolean | undefined {
  if (sent === 'true' || sent === '1') return true;
  return sent === 'false' || sent === '0' ? false : undefined;
}

export const boolean: Scalar<boolean> = {
  kind: 'scalar',
  name: 'boolean',
  expected: 'true or false',
  xsd: { base: 'boolean' },
  json: { type: 'boolean' },
  examples: [true, false],
  read: (sent) => readBoolean(trimSpace(sent)),
  write: (value) => (typeof value === 'boolean' ? String(value) : undefined),
  repair: (sent) => readBoolean(sent.toLowerCase()),
};

/** A boolean element fixed to true. XSD lets such an element be empty. */
export const alwaysTrue: Scalar<true> = {
  kind: 'scalar',
  name: 'alwaysTrue',
  expected: 'true',
  xsd: { base: 'token', pattern: '(true|1)?' },
  json: { type: 'boolean', enum: [true] },
  examples: [true],
  read: (sent) => trimSpace(sent) === '' || boolean.read(sent) || undefined,
  write: (value) => (value === true ? 'true' : undefined),
  repair: (sent) => readBoolean(sent.toLowerCase()) || undefined,
};

/** An empty element that says something by being there. */
export const flag: Scalar<true> = {
  ...alwaysTrue,
  name: 'flag',
  expected: 'empty in XML and true in a value, or else left out',
  xsd: 'empty',
  read: (sent) => sent === '' || undefined,
  write: (value) => (value === true ? '' : undefined),
  repair: (sent) => sent === '' || readBoolean(sent.toLowerCase()) || undefined,
};
