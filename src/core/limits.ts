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
}

const DEFAULT_LIMITS: Limits = {
  document: 256 * MIB,
  depth: 100,
  text: 16 * MIB,
  attributes: 256,
  body: 10 * MIB,
  issues: 1000,
};

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (!given) return DEFAULT_LIMITS;
  return {
    document: given.document ?? DEFAULT_LIMITS.document,
    depth: given.depth ?? DEFAULT_LIMITS.depth,
    text: given.text ?? DEFAULT_LIMITS.text,
    attributes: given.attributes ?? DEFAULT_LIMITS.attributes,
    body: given.body ?? DEFAULT_LIMITS.body,
    issues: given.issues ?? DEFAULT_LIMITS.issues,
  };
}
