import { describe, expect, test, vi } from 'vitest';
import * as editx from '../../src/editx/index.js';
import { thrownIssues } from '../support/outcomes.js';
import { sample, sampleNotice, sampleOrder } from './samples.js';

const price = { amount: '249.90', currency: 'DKK', qualifier: 'SRPIncludingTax' };
const shipment = {
  shipNoticeNumber: 'S1',
  date: '2026-03-09',
  lines: [{ lineReference: 'CICERO71', permanentNumbers: [{ from: '1', to: '2' }], price }],
};
const read = (name: string) => editx.editx.decode(sample(name)).value as never;

const BUILDERS: [string, (draft: never, options: editx.BuildOptions) => unknown, object][] = [
  ['buildOrder', editx.buildOrder, sampleOrder()],
  ['buildShipNotice', editx.buildShipNotice, sampleNotice()],
  ['shipOrder', (draft, options) => editx.shipOrder(sampleOrder(), draft, options), shipment],
  ['buildCiceroOrder', editx.buildCiceroOrder, editx.viewCiceroOrder(sampleOrder())],
  [
    'buildCiceroPseudoOrder',
    editx.buildCiceroPseudoOrder,
    editx.viewCiceroPseudoOrder(read('cicero-pseudo-order')),
  ],
  [
    'buildCiceroSelectionProposal',
    editx.buildCiceroSelectionProposal,
    editx.viewCiceroSelectionProposal(read('cicero-selection-proposal')),
  ],
  [
    'buildCiceroPeriodicalProposal',
    editx.buildCiceroPeriodicalProposal,
    editx.viewCiceroPeriodicalProposal(read('cicero-periodical-proposal')),
  ],
  [
    'buildCiceroShipNotice',
    editx.buildCiceroShipNotice,
    editx.viewCiceroShipNotice(sampleNotice()),
  ],
  [
    'buildCiceroPriceQuery',
    editx.buildCiceroPriceQuery,
    editx.viewCiceroPriceQuery(read('cicero-price-query')),
  ],
  [
    'buildCiceroPriceQueryResponse',
    editx.buildCiceroPriceQueryResponse,
    editx.viewCiceroPriceQueryResponse(read('price-query-response')),
  ],
];

/** The way to every object in a value. */
function objectsIn(value: unknown, path: editx.Path = []): editx.Path[] {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item, at) => objectsIn(item, [...path, at]));
  return [path, ...Object.entries(value).flatMap(([key, item]) => objectsIn(item, [...path, key]))];
}

describe.each(BUILDERS)('%s', (_name, build, draft) => {
  /** A copy of the draft, and the object at a path in it. */
  function copyAt(path: editx.Path) {
    const copy = JSON.parse(JSON.stringify(draft));
    return [copy as never, path.reduce((value, key) => value[key], copy)] as const;
  }

  test('refuses a near miss of any key, at any depth', () => {
    for (const path of objectsIn(draft)) {
      for (const key of Object.keys(copyAt(path)[1])) {
        const [copy, object] = copyAt(path);
        object[`${key}s`] = object[key];
        delete object[key];
        expect(thrownIssues(() => build(copy, {}))).toMatchObject([
          { path: [...path, `${key}s`], message: expect.stringContaining(`write ${key}.`) },
        ]);
      }
    }
  });

  test('warns of any other key, and builds the same without it', () => {
    for (const path of objectsIn(draft)) {
      const [copy, object] = copyAt(path);
      object.rowVersion = 3;
      const onWarning = vi.fn();
      expect(build(copy, { onWarning })).toStrictEqual(build(draft as never, {}));
      expect(onWarning.mock.calls).toMatchObject([
        [{ severity: 'warning', path: [...path, 'rowVersion'] }],
      ]);
      expect(object.rowVersion).toBe(3);
    }
  });
});

test('shipOrder does not ship the whole order for want of an s', () => {
  const { lines: line, ...dispatch } = shipment;
  const misspelt = { ...dispatch, line };
  expect(() => editx.shipOrder(sampleOrder(), misspelt)).toThrow('write lines');
});
