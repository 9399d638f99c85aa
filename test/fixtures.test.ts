import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { standards } from '../src/standards.js';
import { loadFixtures, testFixtures } from '../src/testing/index.js';
import { createXsdValidator, type XsdValidator } from '../src/xsd.js';
import { engines } from './support/engines.js';

testFixtures('fixtures', test);

describe.each(engines)('%s', (engine) => {
  let validator: XsdValidator;
  beforeAll(async () => {
    validator = await createXsdValidator({ engine });
  });
  afterAll(() => validator.dispose());

  test.each(loadFixtures('fixtures'))('gives the verdict of strict mode on $name', ({ path }) => {
    const bytes = readFileSync(path);
    const isValid = standards.safeDecode(bytes, { mode: 'strict', rules: false }).ok;
    expect(validator.validate(bytes).length === 0).toBe(isValid);
  });
});
