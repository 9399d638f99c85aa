import {
  messageRule,
  type Report,
  type Rule,
  type RuleInfo,
  tallyRule,
  within,
} from '../../../core/codec/index.js';
import type { Severity } from '../../../core/issues.js';
import type { Line } from '../../lines.js';
import type { CollectionProfile, CopyDetail } from '../../types.js';

export type Check<V> = (value: V, report: Report) => void;

/** What a rule knows of a line beyond the line itself. */
export interface LineContext {
  readonly index: number;
  /** The rule's own memory of the lines before, for what may come only once in a message. */
  readonly seen: Set<string>;
}

/** Makes the rules of one profile from checks, several of which serve more than one profile. */
export interface Guidelines {
  message<T>(name: string, severity: Severity, check: Check<T>): Rule<T>;
  header<H>(name: string, severity: Severity, check: Check<H>): Rule<{ header: H }>;
  line<L extends Line>(
    name: string,
    severity: Severity,
    check: (line: L, report: Report, context: LineContext) => void,
  ): Rule<unknown, L>;
  copies(
    name: string,
    severity: Severity,
    check: (detail: CopyDetail, report: Report, seen: Set<string>) => void,
  ): Rule<unknown, Line>;
  collection(
    name: string,
    severity: Severity,
    check: Check<CollectionProfile>,
  ): Rule<unknown, Line>;
  info(name: string, severity: Severity): RuleInfo;
}

export function guidelinesOf(profile: string, section: string): Guidelines {
  const guidelines: Guidelines = {
    info: (name, severity) => ({ id: `${profile}/${name}`, section, severity }),
    message: (name, severity, check) => messageRule(guidelines.info(name, severity), check),
    header: (name, severity, check) =>
      guidelines.message(name, severity, ({ header }, report) =>
        check(header, within(report, 'header')),
      ),
    line: (name, severity, check) =>
      tallyRule(guidelines.info(name, severity), {
        start: () => new Set<string>(),
        add(seen, line, report, { index }) {
          check(line, report, { index, seen });
          return seen;
        },
      }),
    copies: (name, severity, check) =>
      guidelines.line(name, severity, ({ copyDetail }, report, { seen }) => {
        for (const [index, detail] of copyDetail.entries())
          check(detail, within(report, 'copyDetail', index), seen);
      }),
    collection: (name, severity, check) =>
      guidelines.copies(name, severity, ({ collectionProfile }, report) => {
        for (const [index, one] of collectionProfile.entries())
          check(one, within(report, 'collectionProfile', index));
      }),
  };
  return guidelines;
}
