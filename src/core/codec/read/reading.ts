import { IssueLog } from '../../issue-log.js';
import type { Issue, IssueCode, Path, Severity } from '../../issues.js';
import { type AllLimits, limitAfter, resolveLimits } from '../../limits.js';
import type { Scalar } from '../../model/scalar.js';
import { limitFault } from '../../xml/events.js';
import { type Place, positionOf } from '../../xml/passage.js';
import type { Scanner } from '../../xml/scanner.js';
import { scalarChooser } from '../code-list-options.js';
import type { DocumentType } from '../definition.js';
import type { DecodeOptions, Mode } from '../options.js';
import type { Profile } from '../rules.js';
import type { Frame } from './frame.js';
import { Positions } from './positions.js';

/** What an entry of `$unknown` takes in memory beside its text, in characters. */
const COST_OF_KEEPING = 48;

/** What the parts of the reader share while one document is read. */
export class Reading {
  readonly options: DecodeOptions<Profile, Mode>;
  readonly isLenient: boolean;
  readonly limits: AllLimits;
  readonly log: IssueLog;
  readonly positions: Positions = new Positions();
  readonly chooseScalar: (scalar: Scalar) => Scalar;
  /** The issues of the record that a stream is in. */
  recordLog: IssueLog | undefined = undefined;
  /** Counts the faults that leave a value incomplete. Rules are not shown such a value. */
  damage = 0;
  /** Counts the texts that are not blank, and yet are no value as they stand. */
  oddTexts = 0;
  scanner: Scanner | undefined = undefined;
  /** How many more unknown names may be compared with the known ones. */
  guessesLeft = 200;
  private unread = 0;
  document: DocumentType | undefined = undefined;
  /** The nearest open element that is set aside, rather than the message refused, for a fault. */
  dispensable: Frame | undefined = undefined;

  constructor(options: DecodeOptions<Profile, Mode>) {
    this.options = options;
    this.isLenient = options.mode === 'lenient';
    this.limits = resolveLimits(options.limits);
    this.log = new IssueLog(this.limits.issues);
    this.chooseScalar = scalarChooser(options);
  }

  /** Whether an issue would be kept. If not it is counted here, and need not be made. */
  wants(severity: Severity): boolean {
    const { log, recordLog } = this;
    if (log.takes(severity) || recordLog?.takes(severity)) return true;
    log.count(severity);
    recordLog?.count(severity);
    return false;
  }

  add(issue: Issue): void {
    this.log.add(issue);
    this.recordLog?.add(issue);
  }

  /**
   * Returns a function that takes back all that has been reported since, and says whether it did.
   * It does so only if there is a fault among that, and no text was to blame.
   */
  checkpoint(): () => boolean {
    const { damage, oddTexts, dispensable } = this;
    const wasSpoiled = dispensable?.isSpoiled === true;
    const logs = [this.log.checkpoint(), this.recordLog?.checkpoint()];
    return () => {
      if (this.damage === damage || this.oddTexts !== oddTexts) return false;
      this.damage = damage;
      if (dispensable) dispensable.isSpoiled = wasSpoiled;
      for (const restore of logs) restore?.();
      return true;
    };
  }

  /** Counts what is kept unread. Each copy of a namespace's name can make it more than was sent. */
  charge(text: string): void {
    this.unread += text.length + COST_OF_KEEPING;
    const most = limitAfter(this.scanner?.received ?? 0, this.limits, 'unknown');
    if (this.unread > most) throw limitFault('The length of what is kept unread', 'unknown', most);
  }

  /** Something that the schema allows, but that deserves a word. */
  notice(code: IssueCode, message: string, path: Path, at: Place, found?: string): void {
    this.report('warning', code, message, path, at, found);
  }

  /** Something that the schema forbids, and that was read all the same. */
  deviation(code: IssueCode, message: string, path: Path, at: Place, found?: string): void {
    this.report(
      this.options.mode === 'strict' ? 'error' : 'warning',
      code,
      message,
      path,
      at,
      found,
    );
  }

  /** Something that is missing, clashes or could not be read. */
  fault(code: IssueCode, message: string, path: Path, at: Place, found?: string): void {
    this.damage++;
    const { dispensable } = this;
    if (dispensable) dispensable.isSpoiled = true;
    const fate = dispensable ? ` The whole ${dispensable.label} was set aside.` : '';
    const severity = this.isLenient || dispensable ? 'warning' : 'error';
    this.report(severity, code, message + fate, path, at, found);
  }

  private report(
    severity: Severity,
    code: IssueCode,
    message: string,
    path: Path,
    at: Place,
    found: string | undefined,
  ): void {
    if (!this.wants(severity)) return;
    const { line, column } = positionOf(at);
    this.add({ code, severity, message, path, line, column, found });
  }
}
