import type { MessageDefinition } from '../codec/definition.js';
import { defined } from '../defined.js';
import { refusal } from '../error.js';
import { isGroup, type Model, type Particle } from '../model/nodes.js';
import { type Plan, planOf } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import type { Slot } from '../model/slot.js';
import { didYouMean } from '../near-names.js';
import { listOf, quote } from '../wording.js';
import type { ProfileDemand, ProfileDemands } from './profile-demands.js';

/** A part of a message, with the parts in it. */
export interface Explanation {
  /**
   * A `choice` has one of its children, and a `sequence` has them all. A `group` repeats without
   * an element around it, `text` is its parent's own, and `any` is XML that is kept as it is.
   */
  readonly kind: 'element' | 'attribute' | 'text' | 'group' | 'any' | 'choice' | 'sequence';
  /** Its key in the value. The message itself, a choice and a sequence have none. */
  readonly key?: string;
  /** Its name in XML. */
  readonly name?: string;
  /** How often it occurs: `1`, `0..1`, `0..n`, `1..n`, or with a limit as in `0..3`. */
  readonly count: string;
  /** For text: the name of its type, and what that allows. */
  readonly valueType?: string;
  readonly expected?: string;
  /** The known codes as XML has them, each with its meaning where that is known. */
  readonly codes?: readonly { readonly code: string; readonly label?: string }[];
  /** Whether other codes are allowed too. */
  readonly openCodes?: boolean;
  readonly meaning?: string;
  readonly profile?: ProfileDemand;
  /** It has the content of an element around it, which is not listed again. */
  readonly recursive?: boolean;
  readonly children: readonly Explanation[];
}

export interface Sources {
  meaningOf(keys: readonly string[]): string | undefined;
  readonly demands: ProfileDemands | undefined;
}

interface Site {
  readonly keys: readonly string[];
  readonly models: readonly Model[];
  readonly sources: Sources;
}

function codesOf(scalar: Scalar): Pick<Explanation, 'codes' | 'openCodes'> {
  const isList = 'codes' in scalar && Array.isArray(scalar.codes);
  const known: unknown = 'codes' in scalar ? scalar.codes : scalar.json.enum;
  if (!Array.isArray(known) || scalar.json.type === 'boolean') return {};
  const codes = known.map((value) => {
    const code = scalar.write(value) ?? String(value);
    const label: unknown =
      isList && 'label' in scalar && typeof scalar.label === 'function'
        ? scalar.label(code)
        : value;
    return typeof label === 'string' && label !== code ? { code, label } : { code };
  });
  return scalar.json.enum ? { codes } : { codes, openCodes: true };
}

function valueTypeOf({ name, xsd, json }: Scalar): string {
  if (xsd === 'empty') return 'flag';
  return json.enum && json.type === 'string' ? 'code' : name;
}

function explainSlot(
  slot: Slot,
  isRequired: boolean,
  isInBranch: boolean,
  site: Site,
): Explanation {
  const { node, key, scalar, model, atMost } = slot;
  const keys = [...site.keys, key];
  const most = atMost === Infinity ? 'n' : atMost;
  const recursive = model && site.models.includes(model);
  const kinds = { groups: 'group', wildcard: 'any', namespace: 'text' } as const;
  const { kind } = node;
  const coded = scalar && codesOf(scalar);
  return {
    kind: kind === 'groups' || kind === 'wildcard' || kind === 'namespace' ? kinds[kind] : kind,
    count: isRequired && most === 1 ? '1' : `${Number(isRequired)}..${most}`,
    ...defined({
      key,
      name: slot.name || undefined,
      valueType: scalar && (coded?.codes ? 'code' : valueTypeOf(scalar)),
      expected: scalar?.expected,
      ...coded,
      meaning: site.sources.meaningOf(keys),
      profile: site.sources.demands?.on(slot, keys, !isRequired || isInBranch),
      recursive: recursive || undefined,
    }),
    children: model && !recursive ? contentOf(model, { ...site, keys }) : [],
  };
}

function explainParticle(
  particle: Particle,
  plan: Plan,
  isInBranch: boolean,
  site: Site,
): Explanation[] {
  if (!isGroup(particle)) {
    const slot = plan.slots.get(particle.key);
    return slot ? [explainSlot(slot, particle.required, isInBranch, site)] : [];
  }
  const { kind, items, required } = particle;
  const isChoice = kind === 'choice';
  const children = items.flatMap((item): Explanation[] => {
    const parts = explainParticle(item, plan, isInBranch || isChoice || !required, site);
    return isChoice && parts.length !== 1
      ? [{ kind: 'sequence', count: '1', children: parts }]
      : parts;
  });
  if (required && !isChoice) return children;
  const [only, second] = children;
  if (only?.kind === 'choice' && !second)
    return [{ ...only, count: required ? only.count : '0..1' }];
  return [{ kind, count: required ? '1' : '0..1', children }];
}

function contentOf(model: Model, outer: Site): Explanation[] {
  const plan = planOf(model);
  const site = { ...outer, models: [...outer.models, model] };
  const own = [...plan.attributes, ...(plan.text ? [plan.text] : [])];
  return [
    ...own.map((slot) => explainSlot(slot, !slot.omittable, false, site)),
    ...explainParticle(model.particle, plan, false, site),
  ];
}

/** The parts that have keys, through any choices and sequences. */
function keyedIn({ children }: Explanation): Explanation[] {
  return children.flatMap((child) => (child.key === undefined ? keyedIn(child) : [child]));
}

function childOf(parent: Explanation, step: string): Explanation {
  const keyed = keyedIn(parent);
  // An element's name leads through a group, which has none.
  const parts = [...keyed, ...keyed.filter(({ kind }) => kind === 'group').flatMap(keyedIn)];
  const found = parts.find(({ key }) => key === step) ?? parts.find(({ name }) => name === step);
  if (found) return found;
  const isKey = /^[a-z]/.test(step);
  const names = [...new Set(keyed.flatMap(({ key, name }) => (isKey ? key : (name ?? key)) ?? []))];
  const advice = didYouMean(step, names) || ` It has ${listOf(names, 'and') || 'no parts'}.`;
  const place = parent.name ? `<${parent.name}>` : parent.key;
  throw refusal('unknown-element', `There is no ${quote(step)} in ${place}.${advice}`);
}

/** The tree of a message, or of the part at a path of keys or names, as issues and XPath write it. */
export function explanationOf(
  message: MessageDefinition,
  path: string,
  sources: Sources,
): Explanation {
  const { root } = message.document;
  const name = message.body ?? root;
  const whole: Explanation = {
    kind: 'element',
    name,
    count: '1',
    ...defined({ meaning: sources.meaningOf([]) }),
    children: contentOf(message.model, { keys: [], models: [], sources }),
  };
  const steps = path.split(/\[[0-9]*\]|[./@]/).filter(Boolean);
  for (const outer of new Set([root, name])) {
    if (steps[0] === outer && !keyedIn(whole).some(({ key }) => key === outer)) steps.shift();
  }
  return steps.reduce(childOf, whole);
}
