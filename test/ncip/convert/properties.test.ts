import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Path } from '../../../src/core/issues.js';
import { convertToNcip1, convertToNcip2 } from '../../../src/ncip/convert/convert.js';
import { NCIP1_VERSION, ncip, ncip1, ncip2 } from '../../../src/ncip/index.js';
import { Dice, drawValue } from '../../support/draw.js';
import { fixtureText } from '../../support/outcomes.js';

const SEEDS = Array.from({ length: Number(process.env.BIBWIRE_RUNS ?? 12) }, (_, seed) => seed);
const SUPPLIED = {
  fromAgency: 'a',
  toAgency: 'b',
  agency: 'c',
  scheme: 'urn:example:own',
  problemElement: 'Unnamed',
  reminderLevel: 1,
  amount: { currencyCode: { scheme: 'urn:example:own', value: 'EUR' }, monetaryValue: 0 },
};
const shared = Object.keys(ncip2).filter((name) => Object.hasOwn(ncip1, name));

function leaves(value: unknown, path: Path = []): [Path, unknown][] {
  if (typeof value !== 'object' || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, child]) =>
    leaves(child, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

/** A valid value in which each text that may be anything is different from all the others. */
function drawMarked(type: string, seed: number) {
  const codec = ncip.codecs.find((codec) => codec.type === type);
  if (!codec) throw new Error(`There is no ${type}.`);
  let count = 0;
  const value = drawValue(new Dice(seed * 131 + type.length), codec['~definition'].model);
  const marked = JSON.stringify(value, (key, child) => {
    if (key === 'version') return undefined;
    const isFree = typeof child === 'string' && !/^(?:\d{4}-\d\d-|<\w)/.test(child);
    return isFree ? `urn:text:${count++}:` : child;
  });
  return { type, value: JSON.parse(marked) };
}

test.each(shared)('%s goes from 1 to 2 and back unchanged', (name) => {
  for (const seed of SEEDS) {
    const message = drawMarked(`ncip1.${name}`, seed);
    const up = convertToNcip2(message);
    const down = convertToNcip1(up);
    expect([...up.issues, ...down.issues]).toEqual([]);
    // Version 2 cannot say of which kind a made-up error is, nor hold an empty UserTransaction.
    const texts = (value: unknown) =>
      leaves(convertToNcip1({ type: down.type, value }).value)
        .map(([path, leaf]) => `${path.join('.').replace(/messaging/g, 'processing')}=${leaf}`)
        .sort();
    expect(texts(down.value)).toEqual(texts(message.value));
  }
});

test.each(shared)('%s goes from 2 to 1 with each text either kept or reported', (name) => {
  for (const seed of SEEDS) {
    const message = drawMarked(`ncip2.${name}`, seed);
    const { value, issues } = convertToNcip1(message, SUPPLIED);
    const kept = new Set(leaves(value).map(([, leaf]) => leaf));
    const dropped = issues.filter(({ code }) => code === 'dropped').map(({ path }) => path);
    const lost = leaves(message.value).filter(
      ([path, leaf]) =>
        !kept.has(leaf) && !dropped.some((base) => base.every((key, at) => key === path[at])),
    );
    expect(lost).toEqual([]);
  }
});

const dcb = readdirSync('fixtures/ncip1/valid').filter((file) => /^dcb-.*\.xml$/.test(file));

test.each(dcb)('%s is the same after a journey through NCIP 2 as XML', (file) => {
  const original = ncip.decode(fixtureText(`ncip1/valid/${file}`));
  const up = convertToNcip2(original);
  const arrived = ncip.decode(ncip.encode(up.type as never, up.value as never), { mode: 'strict' });
  const request = ncip.decode(fixtureText('ncip1/valid/dcb-authenticate-user.xml'));
  const isAmbiguous = original.type === 'ncip1.AuthenticateUserResponse';
  expect(convertToNcip1(arrived, isAmbiguous ? { inReplyTo: request } : {})).toEqual({
    type: original.type,
    value: { ...original.value, version: NCIP1_VERSION },
    issues: [],
  });
});
