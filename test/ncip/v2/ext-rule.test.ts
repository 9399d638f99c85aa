import { expect, test, vi } from 'vitest';
import { ncip, ncip2 } from '../../../src/ncip/index.js';
import { summarize } from '../../support/outcomes.js';
import { el, itemId, v2 } from '../xml.js';

const withExt = (content: string) => v2(el('CheckInItem', itemId('i1'), el('Ext', content)));
const vendors = (content: string) => `<v:Own xmlns:v="urn:v">${content}</v:Own>`;
const MISFIT = el('DateDue', 'soon');

test.each([
  ['a wrong value', withExt(MISFIT)],
  ['a missing child', withExt('<RequestId/>')],
  ["one inside a vendor's element", withExt(vendors(MISFIT))],
  [
    'one in an Ext of its own',
    withExt(el('UserId', el('UserIdentifierValue', '1'), el('Ext', MISFIT))),
  ],
  ["one in a vendor's service", v2(el('Ext', vendors(MISFIT)))],
])('%s is one warning, in strict mode too', (_name, xml) => {
  expect(summarize(ncip.decode(xml, { mode: 'strict' }).issues)).toEqual([
    'warning ncip2/ext-element',
  ]);
  expect(ncip.decode(xml, { rules: false }).issues).toEqual([]);
});

test("sound elements, and a vendor's of the same name, give no issue", () => {
  const content = `${el('RenewalCount', '2')}${vendors('<v:DateDue>soon</v:DateDue>')}`;
  expect(ncip.decode(withExt(content)).issues).toEqual([]);
});

test('a value with a misfit is still written whole', () => {
  const { value, issues } = ncip2.CheckInItem.decode(withExt(MISFIT));
  const onWarning = vi.fn();
  expect(ncip2.CheckInItem.encode(value, { onWarning })).toContain('>soon</DateDue>');
  expect([...issues, ...onWarning.mock.calls.flat()]).toMatchObject(
    Array(2).fill({ path: ['ext', 'elements', 0] }),
  );
});

test('a flood of misfits is reported only so far', () => {
  expect(ncip.decode(withExt(MISFIT.repeat(500))).issues).toHaveLength(100);
});
