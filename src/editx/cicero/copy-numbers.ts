import { type Report, within } from '../../core/codec/index.js';
import { defined } from '../../core/defined.js';
import { BibwireError } from '../../core/error.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { countOf, quote } from '../../core/wording.js';
import type {
  CopyDetail,
  LibraryShipNotice,
  ProcessingInstruction,
  ShipNoticeLine,
} from '../types.js';
import { lineReferenceOf } from './lines.js';
import { type NumberRange, type Run, runOf } from './number-ranges.js';

/** One copy: the number that the order gave it, and the one that takes its place. */
export interface CopyNumberPair {
  readonly temporary: string;
  /** Absent when the supplier applied none. */
  readonly permanent?: string;
}

/** A copy, with the order line that it belongs to. */
export interface ShippedCopy extends CopyNumberPair {
  readonly lineReference?: string;
}

const SINGLE = 'AppliedCopyNumber';
const FROM = 'AppliedCopyNumberFrom';
const TO = 'AppliedCopyNumberTo';
const NONE = 'NoAppliedCopyNumber';

/** The instructions that apply these numbers, or that say that there are none. */
export function instructionsFor(
  numbers: readonly (string | NumberRange)[],
): ProcessingInstruction[] {
  if (numbers.length === 0) return [{ processingInstructionCode: NONE }];
  return numbers.flatMap((given): ProcessingInstruction[] =>
    typeof given === 'object'
      ? [
          { processingInstructionCode: FROM, appliedCopyNumber: given.from },
          { processingInstructionCode: TO, appliedCopyNumber: given.to },
        ]
      : [{ processingInstructionCode: SINGLE, appliedCopyNumber: given }],
  );
}

interface Step {
  readonly code: string;
  readonly number: string | undefined;
  readonly report: Report;
}

/** The instructions about copy numbers. Others, such as `Jacket`, may stand between them. */
function stepsOf({ processingInstruction }: CopyDetail, report: Report): Step[] {
  return processingInstruction.flatMap(
    ({ processingInstructionCode: code, appliedCopyNumber }, index) =>
      appliedCopyNumber !== undefined || [SINGLE, FROM, TO, NONE].includes(code)
        ? {
            code,
            number: appliedCopyNumber,
            report: within(report, 'processingInstruction', index),
          }
        : [],
  );
}

/** The numbers that one step adds, or what is wrong with it. */
function runAt(
  { code, number }: Step,
  before: Step | undefined,
  after: Step | undefined,
): Run | string | undefined {
  if (code !== SINGLE && code !== FROM && code !== TO) {
    if (number !== undefined)
      return `<AppliedCopyNumber> follows ${code}, which applies no number.`;
    return before || after
      ? `${NONE} stands beside other instructions about copy numbers.`
      : undefined;
  }
  if (!number) return `${code} must be followed by an <AppliedCopyNumber> with a number.`;
  if (code === SINGLE) return { length: 1, at: () => number };
  if (code === FROM) {
    return after?.code === TO
      ? undefined
      : `${FROM} ${quote(number)} is unpaired: no ${TO} follows it.`;
  }
  if (before?.code !== FROM) return `${TO} ${quote(number)} is unpaired: no ${FROM} precedes it.`;
  return before.number ? runOf({ from: before.number, to: number }) : undefined;
}

/** Adds values to those that have been seen, and gives the index of the first that was there. */
function firstRepeat(values: readonly string[], seen: Set<string>): number {
  return values.map((value) => seen.size === seen.add(value).size && value !== '').indexOf(true);
}

/** Each copy has a temporary number of its own. `seen` gathers those of the whole message. */
export function checkRepeats({ copyNumber }: CopyDetail, report: Report, seen: Set<string>): void {
  const index = firstRepeat(copyNumber, seen);
  const found = copyNumber[index];
  if (found === undefined) return;
  const message = `The temporary number ${quote(found)} is given to two copies.`;
  report({ message, path: ['copyNumber', index], found });
}

/** The permanent numbers of a `CopyDetail`, one for each temporary one; none if there is a fault. */
function permanentNumbersOf(detail: CopyDetail, report: Report, seen: Set<string>): string[] {
  const steps = stepsOf(detail, report);
  const runs: Run[] = [];
  let isSound = true;
  for (const [index, step] of steps.entries()) {
    const run = runAt(step, steps[index - 1], steps[index + 1]);
    if (typeof run === 'string') {
      step.report({ message: run, found: step.number });
      isSound = false;
    } else if (run) {
      runs.push(run);
    }
  }
  if (!isSound || runs.length === 0) return [];

  // Counting comes first, so that no more numbers are made than the document has copies.
  const count = runs.reduce((sum, { length }) => sum + length, 0);
  const path = ['processingInstruction', 0];
  if (count !== detail.copyNumber.length) {
    const [permanent, temporary] = [
      countOf(count, 'permanent number'),
      countOf(detail.copyNumber.length, 'temporary number'),
    ];
    report({
      message: `The copies are miscounted: there ${count === 1 ? 'is' : 'are'} ${permanent} for ${temporary}.`,
      path,
    });
    return [];
  }
  const numbers = runs.flatMap(({ length, at }) =>
    Array.from({ length }, (_, offset) => at(offset)),
  );
  const found = numbers[firstRepeat(numbers, seen)];
  if (found === undefined) return numbers;
  report({
    message: `The permanent number ${quote(found)} is applied to two copies.`,
    path,
    found,
  });
  return [];
}

/**
 * Pairs the numbers of a `CopyDetail` in the order of the document, as section 2.2.3 says. `seen`
 * gathers the permanent numbers of the whole message.
 */
export function pairsOf(
  detail: CopyDetail,
  report: Report,
  seen: Set<string> = new Set(),
): CopyNumberPair[] {
  const permanent = permanentNumbersOf(detail, report, seen);
  return detail.copyNumber.map((temporary, index) =>
    defined({ temporary, permanent: permanent[index] }),
  );
}

/** A `Report` that adds to a list of issues. */
export function reportTo(issues: Issue[], rule: string): Report {
  return ({ message, path, found, severity }) =>
    issues.push(defined({ ...valueIssue('rule', message, path, severity), found, rule }));
}

/** The pairs of each line of a ship notice. Throws a `BibwireError` with every fault. */
export function pairsByLine(lines: readonly ShipNoticeLine[]): CopyNumberPair[][] {
  const issues: Issue[] = [];
  const [temporary, permanent] = [new Set<string>(), new Set<string>()];
  const pairs = lines.map(({ copyDetail }, index) =>
    copyDetail.flatMap((detail, at) => {
      const reportAs = (rule: string): Report =>
        within(
          reportTo(issues, `cicero-ship-notice/${rule}`),
          'itemDetail',
          index,
          'copyDetail',
          at,
        );
      checkRepeats(detail, reportAs('copy-numbers'), temporary);
      return pairsOf(detail, reportAs('applied-copy-numbers'), permanent);
    }),
  );
  if (issues.length) throw new BibwireError(issues);
  return pairs;
}

/**
 * Every numbered copy of a ship notice, with its permanent number. For one line of a stream, pass
 * `{ itemDetail: [line] }`. Throws a `BibwireError` for instructions that cannot be followed, and
 * for a number that two copies have.
 */
export function resolveCopyNumbers({
  itemDetail,
}: Pick<LibraryShipNotice, 'itemDetail'>): ShippedCopy[] {
  const references = itemDetail.map(lineReferenceOf);
  return pairsByLine(itemDetail).flatMap((pairs, index) =>
    pairs.map((pair) => defined({ lineReference: references[index], ...pair })),
  );
}
