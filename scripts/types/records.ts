// Finds every object that a standard's values can have, and gives each a name.
import type ts from 'typescript';
import { isGroup, type Model, type Particle } from '../../src/core/model/nodes.js';
import { planOf } from '../../src/core/model/plan.js';
import type { Slot } from '../../src/core/model/slot.js';
import type { Declared, Sources } from './sources.js';

export interface RecordField {
  readonly slot: Slot;
  readonly meaning: string;
  /** What one occurrence is: a record, or a text whose type is spelt out. */
  readonly content: RecordType | string;
}

export interface RecordType {
  name: string;
  readonly model: Model;
  readonly meaning: string;
  readonly fields: Map<string, RecordField>;
  /** The declaration that it is, or in which `keys` lead to it. */
  readonly declared: Declared;
  readonly keys: readonly string[];
  /** For one that is declared in place: its element, and the record that has that. */
  readonly place?: { readonly slot: Slot; readonly parent: RecordType };
}

/** A record of such a name would hide a global. */
const RESERVED =
  /^(?:Record|Text|Date|Set|Map|Range|Comment|Element|Event|Location|Notification|Request|Response|Input|Source|Rule|Profile|Issue|Path|Unknown)$/;

export function capitalized(words: string): string {
  return words.replace(/(?:^|[^A-Za-z0-9]+)([A-Za-z0-9]?)/g, (_, first) => first.toUpperCase());
}

function outline(particle: Particle): string {
  const mark = particle.required ? '' : '?';
  if (isGroup(particle)) return `${particle.kind}${mark}(${particle.items.map(outline)})`;
  return `${particle.key}${mark}${particle.repeated ? '*' : ''}`;
}

export class Records {
  readonly all: RecordType[] = [];
  private readonly sources: Sources;
  private readonly declarations: ReadonlyMap<Model, Declared>;
  private readonly named = new Map<Model, RecordType>();
  /** Records by all that their type and their XML depend on. */
  private readonly alike = new Map<string, RecordType>();

  constructor(sources: Sources, declarations: readonly Declared[], messages: readonly Model[]) {
    this.sources = sources;
    this.declarations = new Map(declarations.map((declared) => [declared.model, declared]));
    for (const model of messages) this.of(model);
    for (const { model, isPublic } of declarations) if (isPublic) this.of(model);
    this.nameTheRest();
  }

  /** The record of a model that has a name. */
  of(model: Model): RecordType {
    const [known, declared] = [this.named.get(model), this.declarations.get(model)];
    if (known) return known;
    if (!declared) throw new Error('The model of a message must be exported, with a capital.');
    const { name, meaning, type } = declared;
    const record = { name, model, meaning, fields: new Map(), declared, keys: [] };
    this.named.set(model, record);
    this.all.push(record);
    this.fill(record, type);
    return record;
  }

  private fill(record: RecordType, type: ts.Type): void {
    for (const [key, slot] of planOf(record.model).slots) {
      const source = this.sources.field(type, key);
      const text = slot.scalar ? this.sources.spell(source.type) : 'RawXml';
      const content = slot.model ? this.inside(record, slot, slot.model, source.type) : text;
      record.fields.set(key, { slot, meaning: source.meaning, content });
    }
  }

  private inside(parent: RecordType, slot: Slot, model: Model, type: ts.Type): RecordType {
    if (this.declarations.has(model)) return this.of(model);
    // A variant of a declaration, which reads or writes the same value in its own way.
    const shape = this.shapeOf(model, type);
    const original = [...this.declarations.values()].find(
      (declared) =>
        declared.name.endsWith(capitalized(slot.key)) &&
        this.shapeOf(declared.model, declared.type) === shape,
    );
    if (original) return this.of(original.model);

    const known = this.alike.get(`${slot.key} ${shape}`);
    if (known) return known;
    const { declared, keys } = parent;
    const own = { keys: [...keys, slot.key], place: { slot, parent } };
    const record = { name: '', model, meaning: '', fields: new Map(), declared, ...own };
    this.alike.set(`${slot.key} ${shape}`, record);
    this.all.push(record);
    this.fill(record, type);
    return record;
  }

  private shapeOf(model: Model, type: ts.Type, outer: readonly Model[] = []): string {
    if (outer.includes(model)) return 'itself';
    const fields = [...planOf(model).slots].map(
      ([key, { name, scalar, model: inner, omittable }]) => {
        const source = this.sources.field(type, key);
        const innerType = (inner && this.declarations.get(inner)?.type) ?? source.type;
        const content = inner
          ? this.shapeOf(inner, innerType, [...outer, model])
          : scalar && this.sources.spell(source.type);
        return `${key} ${name} ${omittable} ${content}`;
      },
    );
    return `${outline(model.particle)} {${fields}}`;
  }

  /** An element's own name where no other record wants it, and else with its parent's before it. */
  private nameTheRest(): void {
    const wishOf = ({ name, place }: RecordType): string =>
      place ? capitalized(place.slot.key) : name;
    const wishes = this.all.map(wishOf);
    for (const record of this.all) {
      if (!record.place) continue;
      const wish = wishOf(record);
      const isOwn = wishes.indexOf(wish) === wishes.lastIndexOf(wish) && !RESERVED.test(wish);
      record.name = isOwn && /[a-z][A-Z]/.test(wish) ? wish : record.place.parent.name + wish;
    }
    const names = this.all.flatMap(({ name }) => [name, `${name}Input`]);
    const twice = names.find((name, index) => names.indexOf(name) !== index);
    if (twice) throw new Error(`Two types would be called ${twice}; export one under a name.`);
  }
}
