import type { Path, Severity } from '../issues.js';
import type { Model } from '../model/nodes.js';
import type { Scalar } from '../model/scalar.js';
import type { DeepPartial } from '../model/types.js';
import type { CodeList } from '../values/code-lists.js';
import type { XmlName } from '../xml/events.js';

/** What a rule finds wrong. */
export interface Finding {
  /** Says what was found and what would be right. */
  readonly message: string;
  /** From the value that the rule was given. Default: that value itself. */
  readonly path?: Path;
  readonly found?: string;
  /** Default: the rule's. */
  readonly severity?: Severity;
}

export type Report = (finding: Finding) => void;

/** A `Report` for a part of the value, so that one check serves wherever that part occurs. */
export function within(report: Report, ...base: Path): Report {
  return (finding) => report({ ...finding, path: [...base, ...(finding.path ?? [])] });
}

/** Where a record stands in its message. */
export interface RecordContext<T> {
  readonly index: number;
  /** What precedes the records. */
  readonly head: DeepPartial<T>;
}

export interface RuleInfo {
  /** Stable, as `niso-core/period-order`. It becomes the issue's `rule`. */
  readonly id: string;
  /** Where the standard or the profile says it. */
  readonly section: string;
  readonly severity: Severity;
}

/** The checks of one rule on one message. Each is given only values that fit the grammar. */
interface Checks<T, R> {
  element?(value: unknown, report: Report): void;
  record?(record: R, report: Report, context: RecordContext<T>): void;
  message?(value: T, report: Report): void;
}

/** The content that an element in raw XML must have, if it is one that the standard declares. */
export type Declarations = (element: XmlName) => Scalar | Model | undefined;

/** A demand beyond the grammar on a message `T` with records `R`, for reading and for writing. */
export interface Rule<T = unknown, R = unknown> extends RuleInfo {
  /** The model of the elements that `element` checks. */
  readonly model?: Model;
  /** For a rule that checks raw XML by these. The reader calls it only where it has a doubt. */
  readonly declared?: Declarations;
  /** Is given the caller's `codeLists`, for a rule that depends on what a code means. */
  begin(codeLists?: readonly CodeList[]): Checks<T, R>;
}

/** What one partner demands of one type of message. */
export interface Profile<T = unknown, R = unknown> {
  readonly name: string;
  readonly rules: readonly Rule<T, R>[];
}

/** A rule on the whole message. In a stream the records are gone by then: use a rule for them. */
export function messageRule<T>(
  info: RuleInfo,
  check: (value: T, report: Report) => void,
): Rule<T, unknown> {
  return { ...info, begin: () => ({ message: check }) };
}

/** A rule on each record of a message that streams. */
export function recordRule<R, T = unknown>(
  info: RuleInfo,
  check: (record: R, report: Report, context: RecordContext<T>) => void,
): Rule<T, R> {
  return { ...info, begin: () => ({ record: check }) };
}

/** A rule on each element that has the given model, wherever it occurs below the message. */
export function elementRule<V>(
  info: RuleInfo,
  model: Model<V>,
  check: (value: V, report: Report) => void,
): Rule {
  const checks: { element(value: V, report: Report): void } = { element: check };
  return { ...info, model, begin: () => checks };
}

interface Tally<T, R, State> {
  readonly start: () => State;
  readonly add: (state: State, record: R, report: Report, context: RecordContext<T>) => State;
  readonly check?: (state: State, value: T, report: Report) => void;
}

/** A rule that carries something from record to record, as a control total does. */
export function tallyRule<T, R, State>(info: RuleInfo, tally: Tally<T, R, State>): Rule<T, R> {
  return {
    ...info,
    begin() {
      let state = tally.start();
      return {
        record(record, report, context): void {
          state = tally.add(state, record, report, context);
        },
        message: (value, report) => tally.check?.(state, value, report),
      };
    },
  };
}
