import { refusal } from '../../error.js';
import { IssueLog } from '../../issue-log.js';
import { type IssueCode, type Path, valueIssue } from '../../issues.js';
import { resolveLimits } from '../../limits.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { describeValue } from '../../wording.js';
import { forbiddenCharacter, isBlank, isLocalName } from '../../xml/characters.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../xml/namespaces.js';
import { scalarChooser } from '../code-list-options.js';
import type { MessageDefinition } from '../definition.js';
import type { EncodeOptions } from '../options.js';
import { RuleRunner } from '../rule-runner.js';
import type { Profile } from '../rules.js';

const WIDEST_INDENT = 16;

function require(holds: boolean, option: string, value: unknown, expected: string): void {
  if (holds) return;
  const message = `The option ${option} is ${describeValue(value)}; it must be ${expected}.`;
  throw refusal('invalid-value', message);
}

/** Options end up in the document as they are, so they are checked as values are. */
function checkOptions({ indent, prefix, root, namespace, aliases }: EncodeOptions<Profile>): void {
  const isWidth =
    Number.isInteger(indent) && Number(indent) >= 0 && Number(indent) <= WIDEST_INDENT;
  const isIndent = typeof indent === 'string' ? isBlank(indent) : indent === undefined || isWidth;
  require(isIndent, 'indent', indent, `white space or a number from 0 to ${WIDEST_INDENT}`);
  const isPrefix = !prefix || (isLocalName(prefix) && !/^(?:xml|xsi$)/i.test(prefix));
  require(isPrefix, 'prefix', prefix, 'a name without a colon that XML does not reserve');
  require(root === undefined || isLocalName(root), 'root', root, 'a name without a colon');
  const isReserved = namespace === XML_NAMESPACE || namespace === XMLNS_NAMESPACE;
  const isUri =
    !namespace || !(isReserved || /\s/.test(namespace) || forbiddenCharacter(namespace));
  require(isUri, 'namespace', namespace, 'a URI that XML does not reserve');
  require(aliases === undefined || Array.isArray(aliases), 'aliases', aliases, 'an array of names');
}

/** What the parts of the writer share while one message is written. */
export class Writing {
  readonly message: MessageDefinition;
  readonly options: EncodeOptions<Profile>;
  readonly log: IssueLog = new IssueLog(resolveLimits(undefined).issues);
  readonly rules: RuleRunner;
  readonly chooseScalar: (scalar: Scalar) => Scalar;
  /** One level of indentation. */
  readonly indent: string;
  /** Whether unqualified elements take their parent's namespace. */
  readonly qualifies: boolean;
  /** Counts what leaves a value incomplete. Rules are not shown such a value. */
  damage = 0;

  constructor(message: MessageDefinition, options: EncodeOptions<Profile>) {
    checkOptions(options);
    const usual = message.document.namespace;
    const { indent = '', namespace = usual, qualified = namespace !== usual } = options;
    this.message = message;
    this.options = options;
    this.rules = new RuleRunner(message, options, this.log);
    this.chooseScalar = scalarChooser(options);
    this.indent = typeof indent === 'string' ? indent : ' '.repeat(indent);
    this.qualifies = qualified;
  }

  /** The name that a child is written with. */
  nameOf({ name, node }: Slot): string {
    const wanted = this.options.aliases;
    if (!wanted || node.kind !== 'element') return name;
    return node.aliases?.find((alias) => wanted.includes(alias)) ?? name;
  }

  /** The namespace that a child is written in, given its parent's. */
  namespaceOf({ namespace }: Slot, parent: string): string {
    return namespace === undefined || (namespace === '' && this.qualifies) ? parent : namespace;
  }

  fault(code: IssueCode, message: string, path: Path): void {
    this.damage++;
    this.log.add(valueIssue(code, message, path));
  }
}
