import { expect, test } from 'vitest';
import { formatStatement, parseStatement } from '../../../src/index.js';

const v = (number: string) => ({ unit: 'v.', number });
const no = (number: string) => ({ unit: 'no.', number });

// biome-ignore format: a table
test.each<readonly [string, unknown]>([
  ['v.12:no.3(2004:Mar.)', [{ from: { levels: [v('12'), no('3')], chronology: { year: 2004, month: 3 } } }]],
  ['Vol. 5, No. 1/2 (Spring 2010)', [{ from: {
    levels: [{ unit: 'Vol.', number: '5' }, { unit: 'No.', number: '1/2' }],
    chronology: { year: 2010, season: 'spring' },
  } }]],
  ['new ser.:v.03', [{ from: { levels: [{ name: 'new ser.' }, v('03')] } }]],
  ['v.41:no.2-4', [{ from: { levels: [v('41'), no('2')] }, to: { levels: [v('41'), no('4')] } }]],
  ['v.1-4,v.6', [{ from: { levels: [v('1')] }, to: { levels: [v('4')] } }, { from: { levels: [v('6')] } }]],
  ['v.7:no.2=no.74', [{ from: { levels: [v('7'), no('2')], alternatives: [[no('74')]] } }]],
  ['v.8-', [{ from: { levels: [v('8')] }, open: true }]],
  ['v.8 [lacks maps]', [{ from: { levels: [v('8')] }, note: 'lacks maps' }]],
  ['May/June 2021', [{ from: { levels: [], chronology: { year: 2021, month: 5, through: { year: 2021, month: 6 } } } }]],
  ['v.41:no.3 p.201-300', [{ from: { levels: [v('41'), no('3')] }, pages: '201-300' }]],
  ['v.5 c.2', [{ from: { levels: [v('5')] }, copy: '2' }]],
  ['V. 77 YR. 1871', [{ from: { levels: [{ unit: 'V.', number: '77' }], chronology: { year: 1871 } } }]],
  ['Année 2026, no 3', [{ from: { levels: [{ number: '2026' }, { unit: 'no', number: '3' }], chronology: { year: 2026 } } }]],
  ['1993..1994', [{ from: { levels: [], chronology: { year: 1993 } }, to: { levels: [], chronology: { year: 1994 } } }]],
  ...['Winter 2025/2026', 'Winter 2025-26'].map((text) =>
    [text, [{ from: { levels: [], chronology: { year: 2025, season: 'winter', through: { year: 2026 } } } }]] as const),
  ...['41.2026,3', '41(2026),3'].map((text) =>
    [text, [{ from: { levels: [{ number: '41' }, { number: '3' }], chronology: { year: 2026 } } }]] as const),
])('the value of %s', (text, value) => {
  expect(parseStatement(text)).toStrictEqual({ ok: true, value });
});

test.each([
  ['V. 94:NO. 3 (2002:FEB. 06)', 'v.94:no.3(2002:Feb.6)'],
  ['Bd. 14, H. 3', 'Bd.14:Heft 3'],
  ['årg. 7, nr. 2', 'årg.7:nr.2'],
  ['t. IV', 't.IV'],
  ['Volume 8 Number 2, October 3rd, 2019', 'v.8:no.2(2019:Oct.3)'],
  ['23. Jahrgang (2015), Heft 4', 'Jahrg.23:Heft 4(2015)'],
  ['tome 6, n° 2 (été 1998)', 't.6:no.2(1998:summer)'],
  ['third series, vol 2', 'ser.3:v.2'],
  ['27(4)', '27:4'],
  ['2019(4)', '2019:4'],
  ['no. 212, 2021-03-09', 'no.212(2021:Mar.9)'],
  ['Nr. 5 (9.3.2021)', 'Nr.5(2021:Mar.9)'],
  ['v.3 (2nd quarter 2020)', 'v.3(2020:Q2)'],
  ['第8卷第2期(2019年4月)', '卷 8:期 2(2019:Apr.)'],
  ['v.\u00a041, nos. 2\u20134', 'v.41:no.2-4'],
  ['v.3 no.1, 3-4; v.4 no.2', 'v.3:no.1,v.3:no.3-4,v.4:no.2'],
  ['v.3 no.4 & 5', 'v.3:no.4/5'],
  ['v.3 no.4 & 9', 'v.3:no.4,v.3:no.9'],
  ['v.2-9 (1971-78)', 'v.2(1971)-v.9(1978)'],
  ['v.2,5 (1971,1974)', 'v.2(1971),v.5(1974)'],
  ['vol. 14 (2003) to present', 'v.14(2003)-'],
  ['v.2 (1971)-v.9 (1978)//', 'v.2(1971)-v.9(1978)'],
  ['[v.3]:no.[2]', 'v.3:no.2'],
  ['vol. 6, whole no. 70', 'v.6=no.70'],
  ['pt.A-C', 'pt.A-C'],
  ['v.6 Supplement 2', 'v.6:suppl.2'],
  ['Supplement to vol. 6', 'v.6:suppl.'],
  ['Suppl. vol. 6', 'suppl.:v.6'],
  ['v.6; suppl. 2', 'v.6;suppl.2'],
  ['2019; no. 5; 2021', '2019;no.5;2021'],
  ['v.21-30 Index', 'v.21-30:index'],
  ['v.21-30:index:pt.2', 'v.21:index:pt.2-v.30:index:pt.2'],
  ['Volume:21, Number:35', 'v.21:no.35'],
  ['Volume:IV, Part:A, Copy:2', 'v.IV:pt.A c.2'],
  ['Year:1990, Month:3, Day:5', '1990:Mar.5'],
  ['C. 2 V. 5A YR. 1941', 'v.5A(1941) c.2'],
  ['v.1 c.2 - v.3 c.2', 'v.1-3 c.2'],
  ['2010.2', '2010:2'],
  ['41(1), 42(3)', '41:1,42:3'],
  ['41(3):201-300', '41:3 p.201-300'],
  ['40:4; v.41:no.2', '40:4+v.41:no.2'],
  ['v.7:no.8,10; t.9', 'v.7:no.8,v.7:no.10+t.9'],
  ['v.7:no.1-4;v.8:no.1-4 (1990-1991)', 'v.7:no.1-4,v.8:no.1-4(1990-1991)'],
])('%s is written %s, which reads the same', (text, written) => {
  expect(formatStatement(text)).toBe(written);
  expect(formatStatement(written)).toBe(written);
});

test.each([
  ['v.3 conference papers', 'at "conference papers"'],
  ['v.3:no.', 'a number must follow "no."'],
  ['no.9-4', 'runs backwards'],
  ['v.3 (Nov.-Feb. 2020)', 'give each its year'],
  ['v.3 (June)', 'no year of four digits'],
  ['v.3 (2021:Feb.29)', 'does not exist'],
  ['03/09/21', 'may be a combined number or a date'],
  ['2004-07', 'may be a month or a year'],
  ['v.1:no.1(1990)-5(1994)', 'a volume or an issue'],
  ['v.1-4:suppl.', 'the whole range or to its end'],
  ['v.1-4 v.7', 'does not match its beginning'],
  ['v.1,4 v.7', 'not clear what the level before it belongs to'],
  ['v.3 [2020', 'not in pairs'],
  ['v.3 (2020) (2021)', 'two different dates'],
  ['5.2004', 'a volume or a month'],
  ['41(1), 42', 'a volume, an issue or a page'],
  ['v.40:no.1, 41.2025,2', 'a volume or an issue'],
  ['v.5:no.3:pt.1; 6(2)', 'not clear what the level before it belongs to'],
  ['40:4 v.41', 'cannot be a part of'],
  ['v.1 c.1-2', 'at "c.1-2"'],
])('%s is refused', (text, cause) => {
  expect(parseStatement(text)).toMatchObject({
    ok: false,
    issues: [{ code: 'invalid-value', found: text, message: expect.stringContaining(cause) }],
  });
});

test('nothing, and too much, have codes of their own', () => {
  expect(parseStatement(' ')).toMatchObject({ issues: [{ code: 'empty-input' }] });
  expect(parseStatement('v.1,'.repeat(5001))).toMatchObject({ issues: [{ code: 'limit' }] });
});
