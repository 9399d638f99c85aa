import { defined } from './defined.js';

const MIB = 1024 * 1024;

/** Bounds on what one input may cost. `Infinity` lifts one. */
export interface Limits {
  /** Bytes (or characters, for a string) in a document held in memory. Default 256 MiB. */
  readonly document: number;
  /** Elements inside one another. Default 100. */
  readonly depth: number;
  /** Characters in one text, attribute, comment or raw fragment. Default 16 Mi. */
  readonly text: number;
  /** Attributes on one element. Default 256. */
  readonly attributes: number;
  /** Bytes in an HTTP body. Default 10 MiB. */
  readonly body: number;
  /** Issues kept; later ones are only counted. Default 1,000. */
  readonly issues: number;
  /** Characters in the name of an element, an attribute or a namespace. Default 1,000. */
  readonly name?: number;
  /** Elements; two attributes count as one. Default: 100,000, and one more for every 20 characters read. */
  readonly elements?: number;
  /** Repairs to the XML. Default: 100,000, and one more for every 20 characters read. */
  readonly repairs?: number;
  /** Characters kept unread, as in `$unknown`. Default: 8 Mi, and twice the characters read. */
  readonly unknown?: number;
  /** Characters in the keys and values of an OpenURL, without its XML. Default 512 Ki. */
  readonly link?: number;
}

/** The limits whose defaults grow with the document, so that they stop a flood but no large file. */
type Growing = 'elements' | 'repairs' | 'unknown';

export type AllLimits = Required<Omit<Limits, Growing>> & Pick<Limits, Growing>;

/** Real documents have an element in every 30 to 60 characters, and far fewer repairs. */
const GROWTH: Readonly<Record<Growing, { readonly start: number; readonly rate: number }>> = {
  elements: { start: 100_000, rate: 1 / 20 },
  repairs: { start: 100_000, rate: 1 / 20 },
  unknown: { start: 8 * MIB, rate: 2 },
};

const DEFAULT_LIMITS: AllLimits = {
  document: 256 * MIB,
  depth: 100,
  text: 16 * MIB,
  attributes: 256,
  body: 10 * MIB,
  issues: 1000,
  name: 1000,
  elements: undefined,
  repairs: undefined,
  unknown: undefined,
  link: MIB / 2,
};

/** For XML that the caller wrote, or that has been read under the caller's limits already. */
export const NO_LIMITS: Partial<Limits> = Object.fromEntries(
  Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity]),
);

/** A limit as it stands after so many characters. */
export function limitAfter(characters: number, limits: AllLimits, name: Growing): number {
  const { start, rate } = GROWTH[name];
  return limits[name] ?? start + Math.floor(characters * rate);
}

export function resolveLimits(given: Partial<Limits> | undefined): AllLimits {
  return given ? { ...DEFAULT_LIMITS, ...defined(given) } : DEFAULT_LIMITS;
}
