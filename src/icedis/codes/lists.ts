import {
  type CodeList,
  type CodeShape,
  type OpenCode,
  openCodes,
} from '../../core/values/index.js';

// The draft names EDItEUR's lists and gives a few of their values. Only those are here.

const TWO_DIGITS: CodeShape = {
  pattern: '[0-9]{2}',
  expected: 'a code of two digits, such as 01',
  example: '01',
};

/** List 44A: the scheme of a sender's, an addressee's or a customer's identifier. */
export const partyIdTypes: CodeList<OpenCode<'06'>> = openCodes('serials-44A', {
  '06': 'Global Location Number (GLN)',
});

/** List 103S: the scheme of a resource's identifier. */
export const resourceIdTypes: CodeList = openCodes('serials-103S', []);

/** List 7S: the form of a resource, such as a printed journal. */
export const resourceForms: CodeList = openCodes('serials-7S', []);

/** List 115A: a normal release, a supplement or an index. */
export const releaseTypes: CodeList = openCodes('serials-115A', []);

/** List 5S: the scheme of a release's identifier. */
export const releaseIdTypes: CodeList = openCodes('serials-5S', []);

export const GREGORIAN = '00';
export const HEBREW = '01';

/** List 110S: the calendar of a cover date. */
export const calendars: CodeList<OpenCode<'00' | '01'>> = openCodes('serials-110S', {
  [GREGORIAN]: 'Gregorian',
  [HEBREW]: 'Hebrew',
});

/** List 55S: the layout of a cover date. */
export const dateFormats: CodeList<OpenCode<'00' | '11'>> = openCodes('serials-55S', {
  '00': 'YYYYMMDD',
  '11': 'YYYYYYYY',
});

/** List 111, with changes that the draft only announces: the kind of an order's reference. */
export const orderReferenceTypes: CodeList = openCodes('serials-111', []);

/** List 116S: where the abbreviation of a unit comes from. */
export const unitAbbrTypes: CodeList = openCodes('serials-116S', []);

/** List 13S: the scheme of a supplement series' identifier. */
export const seriesIdTypes: CodeList = openCodes('serials-13S', []);

/** List 15A: the kind of a title. */
export const titleTypes: CodeList = openCodes('serials-15A', []);

/** The scheme of a location's identifier. The draft names no list for it. */
export const locationIdTypes: CodeList = openCodes('serials-location-id-type', []);

/**
 * A list whose codes are inferred to have two digits, from one example. It takes any code, and a
 * rule warns of another shape. One digit alone has lost its zero in a spreadsheet.
 */
function usuallyTwoDigits<Code extends string>(list: CodeList<Code>): CodeList<OpenCode<Code>> {
  return {
    ...list,
    respell: (code) => (/^[0-9]$/.test(code) && !list.has(code) ? `0${code}` : undefined),
    extend: (codes, options) => usuallyTwoDigits(list.extend(codes, options)),
  };
}

/** List 180S: why a release is claimed. */
export const claimReasons: CodeList<OpenCode<'01'>> = usuallyTwoDigits(
  openCodes('serials-180S', { '01': 'No copies received' }),
);

/** List 181S: the supplier's answer. */
export const claimResponseCodes: CodeList<OpenCode<'12'>> = usuallyTwoDigits(
  openCodes('serials-181S', { '12': 'Out of print, will reprint and supply' }),
);

type PaymentReferenceType = OpenCode<'00' | '01' | '02' | '03' | '04' | '05' | '06'>;

/** List 182S: the kind of a payment's reference. */
export const paymentReferenceTypes: CodeList<PaymentReferenceType> = openCodes(
  'serials-182S',
  {
    '00': 'Unspecified',
    '01': "Invoice number of supplier's invoice",
    '02': "Check number of claiming party's payment to supplier",
    '03': 'Electronic payment reference of payment to supplier',
    '04': 'Credit card transaction ID',
    '05': 'PayPal transaction ID',
    '06': 'Money order transaction ID',
  },
  TWO_DIGITS,
);
