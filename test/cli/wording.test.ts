import { expect, test } from 'vitest';
import { inertText, inertXml } from '../../src/cli/ci-logs.js';
import { forCommand } from '../../src/cli/wording.js';
import { parseTree } from '../../src/core/xml/tree.js';

const COMMAND = /##\w*\[|^\s*::/m;

test.each([
  'a ##[error]b',
  '###[group]',
  '##vso[task.complete]',
  '##teamcity[x]',
  'a\n  ::stop-commands::x',
  'a\r:::b',
])('%j is no command any more, and JSON and XML keep their meaning', (text) => {
  expect(text).toMatch(COMMAND);
  expect(inertText(text)).not.toMatch(COMMAND);
  expect(JSON.parse(inertText(JSON.stringify(text)))).toBe(text);
  const xml = `<a>${text}</a>`;
  expect(inertXml(xml)).not.toMatch(COMMAND);
  expect(parseTree(inertXml(xml)).content).toEqual(parseTree(xml).content);
});

test.each([
  [
    'past the limit of 100; raise limits.depth.',
    'past the limit of 100; raise it with --limit depth=N.',
  ],
  ['give the option inReplyTo.', 'give the flag --in-reply-to.'],
  ['give the options fromAgency and toAgency.', 'give the flags --from-agency and --to-agency.'],
  [
    'give the option inReplyTo, or fromAgency and toAgency.',
    'give the flag --in-reply-to, or --from-agency and --to-agency.',
  ],
  ['userId.$unknown[0]', 'userId.$unknown[0] ($unknown holds what the standard has no place for)'],
])('%s', (message, printed) => {
  expect(forCommand(message)).toBe(printed);
});
