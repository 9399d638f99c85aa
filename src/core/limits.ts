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
  /** Elements, beyond one for every 20 characters read. Default 100,000. */
  readonly elements?: number;
  /** Repairs to the XML, beyond one for every 20 characters read. Default 100,000. */
  readonly repairs?: number;
  /** Characters kept unread, as in `$unknown`, beyond twice the characters read. Default 8 Mi. */
  readonly unknown?: number;
  /** Characters in the keys and values of an OpenURL, without its XML. Default 512 Ki. */
  readonly link?: number;
}

export type AllLimits = Required<Limits>;

const DEFAULT_LIMITS: AllLimits = {
  document: 256 * MIB,
  depth: 100,
  text: 16 * MIB,
  attributes: 256,
  body: 10 * MIB,
  issues: 1000,
  name: 1000,
  elements: 100_000,
  repairs: 100_000,
  unknown: 8 * MIB,
  link: MIB / 2,
};

/** For XML that the caller wrote, or that has been read under the caller's limits already. */
export const NO_LIMITS: Partial<Limits> = Object.fromEntries(
  Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity]),
);

export function resolveLimits(given: Partial<Limits> | undefined): AllLimits {
  return given ? { ...DEFAULT_LIMITS, ...defined(given) } : DEFAULT_LIMITS;
}
