/** Intersections and unions of named types. */
export interface Combination {
  /** As one expression. */
  readonly factored: string;
  /** Multiplied out. The labels tell a variant from the others. */
  readonly variants: readonly { readonly parts: string[]; readonly labels: string[] }[];
}

export function single(name: string, label: string): Combination {
  return { factored: name, variants: [{ parts: [name], labels: label ? [label] : [] }] };
}

export function anyOf(options: readonly Combination[]): Combination {
  return {
    factored: `(${options.map(({ factored }) => factored).join(' | ')})`,
    variants: options.flatMap(({ variants }) => variants),
  };
}

export function allOf(combinations: readonly Combination[]): Combination {
  return combinations.reduce((a, b) => ({
    factored: `${a.factored} & ${b.factored}`,
    variants: a.variants.flatMap((first) =>
      b.variants.map(({ parts, labels }) => ({
        parts: [...first.parts, ...parts],
        labels: [...first.labels, ...labels],
      })),
    ),
  }));
}
