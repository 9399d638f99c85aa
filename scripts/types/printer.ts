// Writes records as plain TypeScript types.
import {
  type ChildNode,
  childNodes,
  type FieldNode,
  type GroupParticle,
  isGroup,
  type Keyed,
  type Particle,
} from '../../src/core/model/nodes.js';
import { allOf, anyOf, type Combination, single } from './combinations.js';
import { capitalized, type RecordField, type RecordType } from './records.js';

/** `Input` is a value as it may be given for writing. */
type Side = '' | 'Input';

/** A hover shows all of an alias, and only the name of an interface. */
const LONGEST_ALIAS = 220;
const LONGEST_UNION = 300;
const LONGEST_CODES = 80;
const UNKNOWN = '/** What was sent here that the model lacks. Written only with `keepUnknown`. */';

function countOf(node: Keyed<ChildNode>): string {
  if (!node.repeated) return node.required ? 'once' : 'optional';
  const most = node.kind === 'element' ? node.atMost : undefined;
  if (most) return `${node.required ? '1 to' : 'up to'} ${most} times`;
  return node.required ? 'at least once' : 'any number of times';
}

function placeOf(node: FieldNode & { readonly key: string }): string {
  switch (node.kind) {
    case 'element':
      return `\`<${node.name}>\`, ${countOf(node)}.`;
    case 'groups':
      return `A group of elements without a wrapper, ${countOf(node)}.`;
    case 'wildcard':
      return `An element as raw XML, ${countOf(node)}.`;
    case 'attribute':
      return `The attribute \`${node.name}\`, ${node.required ? 'required' : 'optional'}.`;
    case 'text':
      return "The element's own text.";
    case 'namespace':
      return 'The namespace of the element.';
  }
}

function commentOf(...sentences: readonly string[]): string {
  return `/** ${sentences.filter(Boolean).join(' ')} */`;
}

function isPlain(particle: Particle): particle is GroupParticle {
  return particle.kind === 'sequence' && particle.required;
}

function flattened(particle: Particle): Particle[] {
  return isPlain(particle) ? particle.items.flatMap(flattened) : [particle];
}

export class Printer {
  /** The types that are not exported: branches of choices, and long lists of codes. */
  private readonly locals = new Map<string, { name: string; text: string }>();
  private readonly taken: Set<string>;
  private readonly aliases: ReadonlyMap<string, string>;

  /** `aliases` has the names that some types of text have already. */
  constructor(records: readonly RecordType[], aliases: ReadonlyMap<string, string>) {
    this.taken = new Set(records.flatMap(({ name }) => [name, `${name}Input`]));
    for (const name of aliases.values()) this.taken.add(name);
    this.aliases = aliases;
  }

  get localTypes(): string[] {
    return [...this.locals.values()].map(({ name, text }) => `type ${name} = ${text};`);
  }

  /** Whether it is one object, rather than a choice between several. */
  isObject({ model }: RecordType): boolean {
    return !flattened(model.particle).some(isGroup);
  }

  declaration(record: RecordType, side: Side): string {
    const { model, name, place } = record;
    const { attributes, text, namespace } = model;
    const own = [...attributes, ...(namespace ? [namespace] : []), ...(text ? [text] : [])];
    const parts = flattened(model.particle);
    const nodes = [...own, ...parts.flatMap((part) => (isGroup(part) ? [] : [part]))];
    const members = nodes.map((node) => this.member(record, node, side));
    const unknown = `${UNKNOWN}\n$unknown?: ${side && 'readonly '}Unknown[];`;
    const literal = `{\n${[...members, unknown].join('\n')}\n}`;
    const element =
      place && (place.slot.name ? `\`<${place.slot.name}>\`.` : 'One round of a group.');
    const comment = side
      ? commentOf(`\`${name}\` as it may be given for writing.`)
      : commentOf(record.meaning || (element ?? `\`${name}\`.`));
    const head = `${name}${side}`;

    if (!this.isObject(record)) {
      const fields = members.length ? `${name}Fields${side}` : `Rest${side}`;
      const choices = parts.filter(isGroup).map((group) => this.choice(record, group, side));
      const whole = allOf([single(this.local(literal, fields, fields), ''), ...choices]);
      return `${comment}\nexport type ${head} = ${this.union(whole, name, side)};`;
    }
    // Unlike an interface, an alias fits `Record<string, unknown>`.
    if (place && literal.replace(/\/\*\*.*?\*\//g, '').length <= LONGEST_ALIAS) {
      return `${comment}\nexport type ${head} = ${literal};`;
    }
    return `${comment}\nexport interface ${head} extends Kept${side} {\n${members.join('\n')}\n}`;
  }

  /** Types with the same `id` are one. */
  private local(text: string, wish: string, id: string = text): string {
    let name = this.locals.get(id)?.name;
    if (name) return name;
    name = wish;
    for (let number = 2; this.taken.has(name); number++) name = `${wish}${number}`;
    this.taken.add(name);
    this.locals.set(id, { name, text });
    return name;
  }

  /** Each branch forbids the keys of the others, so that two together do not compile. */
  private choice(record: RecordType, group: GroupParticle, side: Side): Combination {
    const branches =
      group.kind === 'choice' ? group.items.map(flattened) : [group.items.flatMap(flattened)];
    const keys = [...new Set(childNodes(group).map(({ key }) => key))];
    const options = [...branches, ...(group.required ? [] : [[]])].map((parts) => {
      const nodes = parts.flatMap(childNodes);
      const members = [
        ...parts.flatMap((part) => (isGroup(part) ? [] : this.member(record, part, side))),
        ...keys
          .filter((key) => !nodes.some((node) => node.key === key))
          .map((key) => `${key}?: never;`),
      ];
      const first = nodes.find(({ required }) => required) ?? nodes[0];
      const label = first ? capitalized(first.key) : '';
      const wish = first ? `With${label}${side}` : `No${capitalized(keys[0] ?? '')}`;
      const inner = parts.filter(isGroup).map((inner) => this.choice(record, inner, side));
      // A branch that has choices of its own is told by them.
      const text = `{\n${members.join('\n')}\n}`;
      const own = members.length ? [single(this.local(text, wish), inner.length ? '' : label)] : [];
      return allOf([...own, ...inner]);
    });
    // For a value that fits no branch the compiler blames the last, and the usual one comes first.
    return anyOf(options.reverse());
  }

  /** Errors are shortest where each variant has a name, but a hover cannot list very many. */
  private union({ factored, variants }: Combination, name: string, side: Side): string {
    const wishOf = (labels: readonly string[]): string =>
      `${name}${side}${labels.length ? `With${labels.join('And')}` : 'Plain'}`;
    if (variants.map(({ labels }) => wishOf(labels)).join(' | ').length > LONGEST_UNION)
      return factored;
    return variants
      .map(({ parts, labels }) => this.local(parts.join(' & '), wishOf(labels)))
      .join(' | ');
  }

  private member(record: RecordType, node: Keyed<FieldNode>, side: Side): string {
    const { key } = node;
    const field = record.fields.get(key);
    if (!field) throw new Error(`${record.name} has no field ${key}.`);
    const isRepeated = 'repeated' in node && node.repeated;
    const isRequired = 'required' in node ? node.required : node.kind === 'text';
    const hasFallback = node.kind === 'attribute' && node.fallback !== undefined;
    const isOptional = side
      ? !isRequired || key === 'version'
      : !isRequired && !isRepeated && !hasFallback;
    let type = this.item(field, side);
    if (node.kind === 'element' && node.nillable) type += ' | null';
    if (isRepeated && side) type = `readonly (${type})[]`;
    else if (isRepeated) type = isRequired ? `OneOrMore<${type}>` : `(${type})[]`;
    return `${commentOf(field.meaning, placeOf(node))}\n${key}${isOptional ? '?' : ''}: ${type};`;
  }

  private item({ content, slot }: RecordField, side: Side): string {
    if (typeof content !== 'string') return content.name + side;
    if (content === 'Instant' && side) return 'string | Date';
    if (!content.includes('|')) return content;
    const wish = capitalized(slot.scalar?.name ?? slot.key);
    return (
      this.aliases.get(content) ??
      (content.length > LONGEST_CODES ? this.local(content, wish) : content)
    );
  }
}
