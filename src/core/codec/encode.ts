import { BibwireError } from '../error.js';
import { type Issue, NOWHERE, type Path } from '../issues.js';
import { planOf } from '../model/plan.js';
import type { MessageDefinition } from './definition.js';
import type { NormalizeOptions } from './options.js';
import { recordsIn, withRecords } from './records.js';
import type { RuleSite } from './rule-runner.js';
import type { Profile } from './rules.js';
import { repairValue } from './write/repair.js';
import { Writer } from './write/writer.js';
import { Writing } from './write/writing.js';

type Options = NormalizeOptions<Profile>;

interface Written {
  readonly xml: string;
  /** The value as decoding the XML would give it. */
  readonly value: unknown;
  readonly writing: Writing;
}

/** The site of the message, or of the record with an index. */
export function siteAt(records: Path = [], ...index: number[]): RuleSite {
  return { locate: (path) => ({ path: [...records, ...index, ...path], ...NOWHERE }) };
}

function write(writing: Writing, given: unknown): Written {
  const { message } = writing;
  const writer = new Writer(writing);
  const value = writer.document(given);
  if (writing.damage === 0) {
    const records = recordsIn(value, message.records);
    if (Array.isArray(records)) {
      const head = withRecords(value, message.records, []);
      for (let index = 0; index < records.length; index++) {
        writing.rules.record(records[index], { index, head }, siteAt(message.records, index));
      }
    }
    writing.rules.message(value, siteAt());
  }
  return { xml: writer.output.take(), value, writing };
}

export function throwErrors({ log }: Writing): void {
  if (log.errors) throw new BibwireError(log.list(), log.omissions());
}

/** Throws the errors, or else hands the warnings to the caller. */
export function conclude(writing: Writing): void {
  throwErrors(writing);
  const { onWarning } = writing.options;
  if (onWarning) for (const issue of writing.log.list()) onWarning(issue);
}

export function encode(message: MessageDefinition, value: unknown, options: Options = {}): string {
  const { xml, writing } = write(new Writing(message, options), value);
  conclude(writing);
  return xml;
}

export function check(message: MessageDefinition, value: unknown, options: Options = {}): Issue[] {
  return write(new Writing(message, options), value).writing.log.list();
}

export function normalize(
  message: MessageDefinition,
  given: unknown,
  options: Options = {},
): unknown {
  const writing = new Writing(message, options);
  const { value } = write(
    writing,
    options.repair ? repairValue(writing, planOf(message.model), given, []) : given,
  );
  conclude(writing);
  return value;
}
