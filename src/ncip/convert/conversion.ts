import { type Issue, type IssueCode, type Path, valueIssue } from '../../core/issues.js';
import type { Slot } from '../../core/model/slot.js';
import { isData } from '../../core/model/types.js';
import { quote } from '../../core/wording.js';
import { checkFragment } from '../../core/xml/fragment.js';

/** The text of a text-only element or a pair, for an issue to show. A secret has none. */
function shownText(slot: Slot | undefined, value: unknown): string | undefined {
  if (slot?.scalar?.secret) return undefined;
  const text = isData(value) ? value.value : value;
  return typeof text === 'string' || typeof text === 'number' ? String(text) : undefined;
}

/** Gathers the issues of converting one message. Their paths lead into the source's value. */
export class Conversion {
  readonly issues: Issue[] = [];
  /** The version that is being made, as messages name it. */
  readonly target: 'NCIP 1' | 'NCIP 2';

  constructor(target: Conversion['target']) {
    this.target = target;
  }

  warn(code: IssueCode, message: string, path: Path, found?: string): void {
    const issue = valueIssue(code, message, path, 'warning');
    this.issues.push(found === undefined ? issue : { ...issue, found });
  }

  /** Reports something that the target has no place for. */
  drop(what: string, path: Path, value?: unknown, slot?: Slot): void {
    const message = `${this.target} has no place for ${what}; it is left out.`;
    this.warn('dropped', message, path, shownText(slot, value));
  }

  /** Reports one of the elements in an `Ext`. */
  dropRaw(xml: string, path: Path): void {
    this.drop(`the element ${quote(checkFragment(xml).root.name)} in <Ext>`, path);
  }

  /** Reports something that the target requires, and that neither source nor options have. */
  lack(what: string, option: string, path: Path): void {
    const message = `${this.target} requires ${what}, and the message has none; give ${option}.`;
    this.issues.push(valueIssue('missing', message, path));
  }

  /** Reports every `$unknown` in a value. What it held is not shown: it could be a password. */
  dropUnknown(value: unknown, path: Path = []): void {
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) this.dropUnknown(item, [...path, index]);
    }
    if (!isData(value)) return;
    const { $unknown, ...children } = value;
    for (const [index, { kind, name }] of (Array.isArray($unknown) ? $unknown : []).entries()) {
      const what = kind === 'text' ? 'stray text' : `the unknown ${kind} ${quote(String(name))}`;
      this.drop(what, [...path, '$unknown', index]);
    }
    for (const [key, child] of Object.entries(children)) this.dropUnknown(child, [...path, key]);
  }
}
