import { safeDecode } from 'bibwire';
import { coreDocument } from './documents.js';
import { against, inTurns, printTable } from './measure.js';

const SMALL = 2e6;
/** "About ten times": the collector has more to move in the larger heap. */
const MOST = 13;

const KINDS: Readonly<Record<string, (xml: string) => string>> = {
  clean: (xml) => xml,
  'a fault in every record': (xml) => xml.replaceAll('20260215', '02/03/2026'),
  'repairs in every record': (xml) =>
    xml
      .replaceAll('&amp;', '&')
      .replaceAll('1250.50', '1.250,50')
      .replaceAll('<Vendor>', '<Note/><Vendor>'),
};

const rows = Object.entries(KINDS).map(([kind, change]) => {
  const [small, large] = [SMALL, 10 * SMALL].map((size) => Buffer.from(change(coreDocument(size))));
  const times = inTurns(
    { small: () => safeDecode(small ?? ''), large: () => safeDecode(large ?? '') },
    7,
  );
  const [smallMs = 0, largeMs = 0] = times.values();
  const ratio = largeMs / smallMs;
  return [
    kind,
    smallMs.toFixed(0),
    largeMs.toFixed(0),
    ratio.toFixed(1),
    against('about 10', ratio <= MOST),
  ];
});
printTable(
  'Ten times the input',
  ['CORE response', '2 MB, ms', '20 MB, ms', 'Ratio', 'Target'],
  rows,
);
