import type { Explanation } from '../core/tools/explain.js';
import type { ProfileDemand } from '../core/tools/profile-demands.js';
import { listOf } from '../core/wording.js';

const MOST_CODES_IN_ROW = 6;
const USES = { required: 'required', expected: 'expected', unused: 'not used' } as const;

type Row = readonly [tree: string, key: string, count: string, type: string, notes: string];

function labelOf({ kind, name, count }: Explanation): string {
  if (kind === 'choice') return count === '1' ? 'one of' : 'one or none of';
  if (kind === 'sequence') return count === '1' ? 'together' : 'together or not at all';
  if (kind === 'attribute') return `@${name}`;
  return (
    name ?? { text: '(its text)', group: '(in any number)', any: '(any XML)', element: '' }[kind]
  );
}

function codesInRow({ codes = [], openCodes }: Explanation): string | undefined {
  if (codes.length === 0) return undefined;
  const shown = codes.slice(0, MOST_CODES_IN_ROW).map(({ code }) => code);
  const rest = codes.length - shown.length;
  return `[${[...shown, ...(rest ? [`${rest} more`] : []), ...(openCodes ? ['…'] : [])].join(', ')}]`;
}

function demandInRow({ use, codes, example }: ProfileDemand): string {
  const parts = [
    use && USES[use],
    codes && `only ${listOf(codes, 'or')}`,
    example && `a value such as ${example}`,
  ];
  return `PROFILE: ${parts.filter(Boolean).join(', ')}.`;
}

/** Lays out a tree. An element whose content has been shown already refers to that. */
class Outliner {
  readonly rows: Row[] = [['XML', 'KEY', 'COUNT', 'TYPE', '']];
  private readonly shown = new Map<string, string>();

  add(part: Explanation, lead: string, indent: string, depth: number): void {
    const { key = '', count, valueType = '', meaning, profile, recursive, children } = part;
    const content = JSON.stringify(children);
    const isElement = part.kind === 'element' && children.length > 0;
    const earlier = isElement ? this.shown.get(content) : undefined;
    const isCut = isElement && !earlier && depth === 0;
    const same = recursive
      ? 'Its parts are those of the element around it.'
      : earlier && `Its parts are those of ${earlier} above.`;
    const notes = [profile && demandInRow(profile), meaning, same, codesInRow(part)].filter(
      Boolean,
    );
    const type = isCut ? '…' : valueType;
    this.rows.push([lead + labelOf(part), key, key && count, type, notes.join(' ')]);
    if (earlier || isCut) return;
    if (isElement) this.shown.set(content, labelOf(part));
    for (const [index, child] of children.entries()) {
      const [branch, below] = index === children.length - 1 ? ['└ ', '  '] : ['├ ', '│ '];
      this.add(child, indent + branch, indent + below, isElement ? depth - 1 : depth);
    }
  }
}

/** Rows of cells as lines, with the columns aligned. */
export function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_cell, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}

/** What a single value may be, with all its codes. */
function valueDetails({ expected, codes = [], openCodes, valueType }: Explanation): string {
  if (codes.length === 0)
    return expected && valueType !== 'flag' ? `\nIt must be ${expected}.\n` : '';
  const heading = openCodes ? 'The known codes; others are allowed too:' : 'The codes:';
  return `\n${heading}\n${aligned(codes.map(({ code, label = '' }) => [`  ${code}`, label]))}`;
}

/** A part of a message as a table, down to `depth` elements below it. */
export function elementTree(part: Explanation, depth: number): string {
  const outliner = new Outliner();
  outliner.add(part, '', '', depth);
  return aligned(outliner.rows) + valueDetails(part);
}
