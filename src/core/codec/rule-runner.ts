import type { Issue, Path, Position, Severity } from '../issues.js';
import type { Model } from '../model/nodes.js';
import { didYouMean } from '../near-names.js';
import { listOf, messageOf, quote } from '../wording.js';
import type { MessageDefinition } from './definition.js';
import type { CommonOptions } from './options.js';
import type { Declarations, Finding, Profile, RecordContext, Report, Rule } from './rules.js';

/** The place of the value that a rule is given, as the reader or the writer knows it. */
export interface RuleSite {
  /** The whole path and the position of something at `path` below the value. */
  locate(path: Path): Position & { readonly path: Path };
}

export interface IssueSink {
  /** Whether an issue would be kept. If not, it has been counted. */
  wants(severity: Severity): boolean;
  add(issue: Issue): void;
}

interface Running {
  readonly rule: Rule;
  readonly checks: ReturnType<Rule['begin']>;
}

/** What a check is shown: an element, the message, or the record that stands there. */
type Subject = 'element' | 'message' | RecordContext<unknown>;

const NO_PROFILE = 'profile';

/** Why a name is none of a message's profiles. */
export function lackOfProfile({ type, profiles }: MessageDefinition, name: string): string {
  const names = profiles.map((profile) => profile.name);
  const others = names.length ? `Its profiles are ${listOf(names, 'and')}.` : 'It has no profiles.';
  return `The profile ${quote(name)} does not cover ${type}.${didYouMean(name, names) || ` ${others}`}`;
}

function missingProfile(message: MessageDefinition, name: string): Rule {
  const finding = { message: lackOfProfile(message, name) };
  return {
    id: NO_PROFILE,
    section: '',
    severity: 'error',
    begin: () => ({ message: (_value, report) => report(finding) }),
  };
}

function chooseRules(message: MessageDefinition, options: CommonOptions<Profile>): Rule[] {
  const { rules = true, profile } = options;
  const chosen = rules ? [...message.rules] : [];
  if (typeof profile === 'string') {
    const named = message.profiles.find(({ name }) => name === profile);
    chosen.push(...(named?.rules ?? [missingProfile(message, profile)]));
  } else if (profile) {
    chosen.push(...profile.rules);
  }
  // A profile may include a rule of the standard.
  return profile ? [...new Set(chosen)] : chosen;
}

function run({ checks }: Running, report: Report, subject: Subject, value: unknown): void {
  try {
    if (typeof subject === 'object') checks.record?.(value, report, subject);
    else if (subject === 'element') checks.element?.(value, report);
    else checks.message?.(value, report);
  } catch (error) {
    // `safeDecode` never throws, and a message that could not be checked must not pass.
    report({ message: `The rule could not be checked: ${messageOf(error)}`, severity: 'error' });
  }
}

/** Applies a message's rules and the chosen profile to one message. */
export class RuleRunner {
  /** The rules on elements, and the model of each. */
  private readonly onElements: Running[] = [];
  private readonly models: Model[] = [];
  private readonly onRecords: Running[] = [];
  private readonly onMessage: Running[] = [];
  private readonly sink: IssueSink;
  private latestRule: Rule | undefined = undefined;
  private latestSite: RuleSite | undefined = undefined;
  /** Not an arrow function, which V8 would take for long-lived here, and the whole message with it. */
  private readonly reportOnElement: Report = this.reportOnLatest.bind(this);

  constructor(message: MessageDefinition, options: CommonOptions<Profile>, sink: IssueSink) {
    this.sink = sink;
    for (const rule of chooseRules(message, options)) {
      const running = { rule, checks: rule.begin(options.codeLists) };
      if (rule.model) {
        this.onElements.push(running);
        this.models.push(rule.model);
      }
      if (running.checks.record) this.onRecords.push(running);
      if (running.checks.message) this.onMessage.push(running);
    }
  }

  judges(model: Model | undefined): boolean {
    return model !== undefined && this.models.includes(model);
  }

  declaredIn(model: Model): Declarations | undefined {
    return this.onElements[this.models.indexOf(model)]?.rule.declared;
  }

  /** `isClean` says that a `Screen` has seen all its raw XML. */
  element(model: Model, value: unknown, site: RuleSite, isClean = false): void {
    const { models, onElements } = this;
    for (let index = 0; index < models.length; index++) {
      const running = models[index] === model ? onElements[index] : undefined;
      if (!running || (isClean && running.rule.declared)) continue;
      // Elements are many, so their checks share one `report`.
      this.latestRule = running.rule;
      this.latestSite = site;
      run(running, this.reportOnElement, 'element', value);
    }
  }

  record(record: unknown, context: RecordContext<unknown>, site: RuleSite): void {
    for (const running of this.onRecords)
      run(running, this.reporter(running, site), context, record);
  }

  message(value: unknown, site: RuleSite): void {
    for (const running of this.onMessage)
      run(running, this.reporter(running, site), 'message', value);
  }

  /** In place of `message`, for a value that rules cannot be shown. A wrong profile still counts. */
  skipMessage(site: RuleSite): void {
    for (const running of this.onMessage) {
      if (running.rule.id === NO_PROFILE) run(running, this.reporter(running, site), 'message', {});
    }
  }

  private reporter({ rule }: Running, site: RuleSite): Report {
    return (finding) => this.report(rule, site, finding);
  }

  private reportOnLatest(finding: Finding): void {
    if (this.latestRule && this.latestSite) this.report(this.latestRule, this.latestSite, finding);
  }

  private report(rule: Rule, site: RuleSite, finding: Finding): void {
    const { message, path = [], found, severity = rule.severity } = finding;
    if (!this.sink.wants(severity)) return;
    this.sink.add({
      code: 'rule',
      severity,
      message,
      ...site.locate(path),
      ...(found === undefined ? undefined : { found }),
      rule: rule.id,
    });
  }
}
