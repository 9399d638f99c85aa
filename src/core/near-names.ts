import { listOf } from './wording.js';

function essence(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

/** The slips of the hand that turn `a` into `b`: a letter more, less or wrong, or two swapped. */
function slipsBetween(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? (twoBack[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}

const SHORT = 4;
const LONG = 10;

function slipsAllowed(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  // One wrong letter in a short word makes another word: isbn and issn, date and data.
  if (length <= SHORT && a.length === b.length)
    return [...a].sort().join() === [...b].sort().join() ? 1 : 0;
  return length < 2 ? 0 : length < LONG ? 1 : 2;
}

/** The slips between the words of two names, in whatever order: `DueDte` is one from `DateDue`. */
function slipsInWords(a: string, b: string): number {
  const wordsOf = (name: string): string[] =>
    name.split(/(?<=[a-z0-9])(?=[A-Z])|[-_. ]/).map(essence);
  const [typed, meant] = [wordsOf(a), wordsOf(b)];
  if (typed.length < 2 || typed.length !== meant.length) return Infinity;
  const odd = typed.filter((word) => !meant.includes(word));
  const lacking = meant.filter((word) => !typed.includes(word));
  if (odd.length > 1 || lacking.length !== odd.length) return Infinity;
  const [[word = ''], [other = '']] = [odd, lacking];
  const slips = slipsBetween(word, other);
  return slips <= slipsAllowed(word, other) ? slips + 1 : Infinity;
}

/** The one of `names` that `given` is most likely a misspelling of. */
export function nearestName(given: string, names: Iterable<string>): string | undefined {
  const typed = essence(given);
  let nearest: string | undefined;
  let fewest = Infinity;
  for (const name of names) {
    const meant = essence(name);
    const allowed = slipsAllowed(typed, meant);
    if (Math.abs(typed.length - meant.length) > allowed) continue;
    const direct = slipsBetween(typed, meant);
    const slips = direct <= allowed ? direct : slipsInWords(given, name);
    if (slips < fewest) [nearest, fewest] = [name, slips];
  }
  return nearest;
}

/** The question to add to a message about a wrong name, with a space before it; or nothing. */
export function didYouMean(given: string, names: readonly string[]): string {
  // `LookupUser` for `ncip1.LookupUser`, and `dcb` for `inn-reach-dcb`.
  const endings = names.map((name) => name.slice(name.indexOf('.') + 1));
  const [whole, ending] = [nearestName(given, names), nearestName(given, endings)];
  const meant = names.filter((name, index) =>
    whole ? name === whole : endings[index] === ending || name.endsWith(`-${essence(given)}`),
  );
  return meant.length ? ` Did you mean ${listOf(meant, 'or')}?` : '';
}
