// Small messages of both versions, written the way partners write them.

/** An element with the given content. */
export const el = (name: string, ...content: string[]) => `<${name}>${content.join('')}</${name}>`;

/** Elements inside one another, as in `nest('UserId/UserIdentifierValue', '7')`. */
export const nest = (path: string, ...content: string[]) =>
  path.split('/').reduceRight((inner, name) => el(name, inner), content.join(''));

export const v1 = (...content: string[]) =>
  `<NCIPMessage version="1.0">${content.join('')}</NCIPMessage>`;

export const v2 = (...content: string[]) =>
  `<NCIPMessage xmlns="http://www.niso.org/2008/ncip" xmlns:n="http://www.niso.org/2008/ncip" n:version="2.02">${content.join('')}</NCIPMessage>`;

export const pair = (name: string, value: string) =>
  el(name, el('Scheme', 'urn:example:s'), el('Value', value));

export const HEADER_1 = el(
  'ResponseHeader',
  el('FromAgencyId', pair('UniqueAgencyId', 'LIB')),
  el('ToAgencyId', pair('UniqueAgencyId', 'RS')),
);

export const userId = (value: string) => nest('UserId/UserIdentifierValue', value);
export const itemId = (value: string) => nest('ItemId/ItemIdentifierValue', value);

export const ERROR_1 = el(
  'ProcessingError',
  pair('ProcessingErrorType', 'Unknown Item'),
  nest('ProcessingErrorElement/ElementName', 'UniqueItemId'),
);
export const PROBLEM_1 = el('Problem', ERROR_1);
export const PROBLEM_2 = nest('Problem/ProblemType', 'Unknown Item');
