/** An identifier without the hyphens and spaces that it is printed with. */
function bare(identifier: string): string {
  return identifier.replace(/[\s\u2010-\u2015-]/g, '').toUpperCase();
}

function weightedSum(digits: string, weight: (index: number) => number): number {
  return [...digits].reduce((sum, digit, index) => sum + Number(digit) * weight(index), 0);
}

/** The check digit of GS1's numbers: weights 3 and 1, from the right. */
function gs1CheckDigit(body: string): string {
  const sum = weightedSum(body, (index) => ((body.length - index) % 2 ? 3 : 1));
  return String((10 - (sum % 10)) % 10);
}

/** The check digit of ISBN-10 and ISSN: falling weights, modulo 11. */
function modulo11CheckDigit(body: string): string {
  const check = (11 - (weightedSum(body, (index) => body.length + 1 - index) % 11)) % 11;
  return check === 10 ? 'X' : String(check);
}

function passes(identifier: string, shape: RegExp, checkDigit: (body: string) => string): boolean {
  const digits = bare(identifier);
  return shape.test(digits) && digits.endsWith(checkDigit(digits.slice(0, -1)));
}

/** Whether it is 13 digits with the right check digit. Hyphens and spaces are ignored. */
export function isEan13(identifier: string): boolean {
  return passes(identifier, /^[0-9]{13}$/, gs1CheckDigit);
}

/** Whether it is a Global Location Number, which has the form of an EAN-13. */
export function isGln(identifier: string): boolean {
  return isEan13(identifier);
}

/** Whether it is a trade item number of 8, 12 (UPC), 13 or 14 digits with the right check digit. */
export function isGtin(identifier: string): boolean {
  return passes(identifier, /^(?:[0-9]{8}|[0-9]{12,14})$/, gs1CheckDigit);
}

/** Whether it is an ISSN with the right check digit. Hyphens and spaces are ignored. */
export function isIssn(identifier: string): boolean {
  return passes(identifier, /^[0-9]{7}[0-9X]$/, modulo11CheckDigit);
}

/** An ISBN of either length as 13 bare digits, or undefined when it is not a valid one. */
export function toIsbn13(identifier: string): string | undefined {
  // 979-0 belongs to printed music (ISMN).
  if (passes(identifier, /^(?:978[0-9]|979[1-9])[0-9]{9}$/, gs1CheckDigit)) return bare(identifier);
  if (!passes(identifier, /^[0-9]{9}[0-9X]$/, modulo11CheckDigit)) return undefined;
  const body = `978${bare(identifier).slice(0, 9)}`;
  return body + gs1CheckDigit(body);
}

/** Whether it is an ISBN-10 or ISBN-13 with the right check digit, hyphenated or not. */
export function isIsbn(identifier: string): boolean {
  return toIsbn13(identifier) !== undefined;
}
