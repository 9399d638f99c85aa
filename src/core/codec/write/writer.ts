import { defined } from '../../defined.js';
import { arrangeFields } from '../../model/arrangement.js';
import { type Plan, planIn, planOf } from '../../model/plan.js';
import { plainValue, type Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { type Data, isData, isPresent } from '../../model/types.js';
import { describeValue } from '../../wording.js';
import { escapeAttribute, escapeText } from '../../xml/characters.js';
import { XSI_NAMESPACE } from '../../xml/namespaces.js';
import { type Name, Output } from '../../xml/output.js';
import { rootModelOf } from '../definition.js';
import { unwrap, wrap } from '../envelope.js';
import { Leftovers } from './leftovers.js';
import { wildcardXml } from './raw.js';
import { reportChoices, reportMissing, takeFields } from './shape.js';
import { Site } from './site.js';
import { checked, describeGiven, fieldLabel, textFor } from './values.js';
import type { Writing } from './writing.js';

/** Stands in a value for the records of a stream. It is written as `RECORDS_MARK`. */
export const RECORDS: unique symbol = Symbol('records');
/** No valid document has this character. */
export const RECORDS_MARK = '\0';
/** Stands in a value for a field that is not known yet. */
export const DEFERRED: unique symbol = Symbol('deferred');

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NIL = ` xmlns:xsi="${XSI_NAMESPACE}" xsi:nil="true"`;

/** An object while it is written. `plain` becomes a copy when decoding would give another value. */
interface Visit {
  readonly site: Site;
  readonly plan: Plan;
  readonly given: Data;
  /** Its fields, by the places of their slots. */
  readonly fields: readonly unknown[];
  plain: Data;
  readonly leftovers: Leftovers | undefined;
}

/** The place of a stream's records in the document. */
export interface RecordPlace {
  readonly visit: Visit;
  readonly slot: Slot;
}

function replace(visit: Visit, key: string, value: unknown): void {
  if (visit.plain === visit.given) visit.plain = { ...visit.given };
  visit.plain[key] = value;
}

/**
 * Checks a value and writes it, in one walk. Each method adds to `output` and returns the value as
 * decoding would give it, which is what rules are shown.
 */
export class Writer {
  readonly output: Output = new Output();
  records: RecordPlace | undefined = undefined;
  private readonly writing: Writing;
  /** The root's namespace, and the prefixes that elements and attributes in it take. */
  private namespace = '';
  private elementPrefix = '';
  private attributePrefix = '';

  constructor(writing: Writing) {
    this.writing = writing;
  }

  document(value: unknown): unknown {
    const { message, options, indent } = this.writing;
    const { document } = message;
    if (!isData(value)) {
      const text = `The value of ${message.type} is ${describeValue(value)}; it must be an object.`;
      this.writing.fault('invalid-value', text, []);
      return value;
    }
    const model = rootModelOf(message);
    const own = model.namespace && value[model.namespace.key];
    this.namespace = options.namespace ?? (typeof own === 'string' ? own : document.namespace);
    const chosen = options.prefix ?? (this.writing.qualifies ? undefined : document.prefix);
    const prefix = this.namespace && (chosen || document.attributePrefix);
    this.elementPrefix = prefix && chosen ? `${prefix}:` : '';
    this.attributePrefix = prefix ? `${prefix}:` : '';

    const name = (document.inferredRoot && options.root) || document.root;
    const outside = new Site(undefined, '', undefined, {
      name,
      namespace: this.namespace,
      defaultNamespace: '',
      margin: indent && '\n',
    });
    const site = this.siteIn(outside, '', undefined, name, this.namespace);
    const declarations = prefix ? ` xmlns:${prefix}="${escapeAttribute(this.namespace)}"` : '';
    const { output } = this;
    if (options.declaration !== false) output.add(DECLARATION);
    if (document.doctype && options.doctype !== false) {
      output.add(`<!DOCTYPE ${this.prefixFor(this.namespace)}${name} ${document.doctype}>\n`);
    }
    const plain = this.element(site, outside, planOf(model), wrap(message, value), declarations);
    output.add(outside.margin);
    return unwrap(message, plain);
  }

  /** A writer for more children of the document that this one has written. */
  continueWith(writing: Writing): Writer {
    const writer = new Writer(writing);
    writer.namespace = this.namespace;
    writer.elementPrefix = this.elementPrefix;
    writer.attributePrefix = this.attributePrefix;
    return writer;
  }

  /** Writes one occurrence of a child. */
  child(visit: Visit, slot: Slot, index: number | undefined, value: unknown): unknown {
    const { site } = visit;
    const { scalar, model } = slot;
    if (typeof value === 'symbol' && (value === RECORDS || value === DEFERRED)) {
      this.writing.damage++;
      if (value === RECORDS) {
        this.records = { visit, slot };
        this.output.content(RECORDS_MARK);
      }
      return undefined;
    }
    if (scalar) return this.leaf(visit, slot, index, scalar, value);
    if (!model) {
      const xml = wildcardXml(this.writing, site, visit.plan, slot, index, value);
      this.output.content(site.margin + xml);
      return value;
    }
    if (!isData(value)) {
      const shown = describeGiven(visit.plan, slot, value);
      const text = `${fieldLabel(slot)} is ${shown}; it must be an object.`;
      this.writing.fault('invalid-value', text, site.pathTo(slot.key, index));
      return value;
    }
    if (slot.node.kind === 'groups') {
      const round = this.visit(new Site(site, slot.key, index, site), planIn(slot, model), value);
      const before = this.writing.damage;
      this.children(round);
      return this.judge(round, before);
    }
    // Only a root can do without a namespace: below it, the wildcard would refuse the element.
    const own = model.namespace && value[model.namespace.key];
    const namespace =
      typeof own === 'string' && own ? own : this.writing.namespaceOf(slot, site.namespace);
    return this.element(
      this.siteIn(site, slot.key, index, this.writing.nameOf(slot), namespace),
      site,
      planIn(slot, model),
      value,
      '',
      slot,
    );
  }

  private prefixFor(namespace: string): string {
    return this.elementPrefix !== '' && namespace === this.namespace ? this.elementPrefix : '';
  }

  /** Begins a start tag, and returns its prefix. */
  private open(outer: Site, margin: string, name: Name, namespace: string): string {
    const prefix = this.prefixFor(namespace);
    this.output.open(margin, prefix, name);
    if (prefix === '' && namespace !== outer.defaultNamespace) {
      this.output.add(` xmlns="${escapeAttribute(namespace)}"`);
    }
    return prefix;
  }

  private siteIn(
    outer: Site,
    key: string,
    index: number | undefined,
    name: string,
    namespace: string,
  ): Site {
    const defaultNamespace = this.prefixFor(namespace) ? outer.defaultNamespace : namespace;
    const margin = outer.margin + this.writing.indent;
    return new Site(outer, key, index, { name, namespace, defaultNamespace, margin });
  }

  private visit(site: Site, plan: Plan, given: Data): Visit {
    const { writing } = this;
    const fields: unknown[] = new Array(plan.places.length);
    const plain = takeFields(writing, site, plan, given, fields) ? defined(given) : given;
    const keeps = writing.options.keepUnknown && given.$unknown !== undefined;
    const leftovers = keeps ? new Leftovers(writing, site, given.$unknown) : undefined;
    return { site, plan, given, fields, plain, leftovers };
  }

  private judge({ plan, plain, site }: Visit, damageBefore: number): Data {
    if (this.writing.damage === damageBefore) this.writing.rules.element(plan.model, plain, site);
    return plain;
  }

  private element(
    site: Site,
    outer: Site,
    plan: Plan,
    given: Data,
    declarations: string,
    slot?: Slot,
  ): Data {
    const { output } = this;
    const before = this.writing.damage;
    const visit = this.visit(site, plan, given);
    const { leftovers } = visit;
    const name = site.name === slot?.name ? slot : { name: site.name };
    const prefix = this.open(outer, slot ? outer.margin : '', name, site.namespace);
    output.add(declarations);
    const bare = output.length;
    if (plan.namespace && given[plan.namespace.key] !== undefined) {
      const uri = this.ownValue(visit, plan.namespace) ?? '';
      checked(this.writing, site, plan.namespace, undefined, uri);
    }
    if (plan.attributes.length) this.attributes(visit);
    if (leftovers) output.add(leftovers.ownAttributes(plan, visit.plain));

    if (plan.text) {
      const text = this.ownValue(visit, plan.text) ?? '';
      if (leftovers || !output.usualText(text)) {
        const sound = checked(this.writing, site, plan.text, undefined, text);
        output.content(leftovers ? leftovers.weave(sound) : escapeText(sound));
      }
    } else {
      this.children(visit);
      if (output.length === bare) output.add(this.filler(visit));
    }
    output.close(plan.text ? '' : outer.margin, prefix, name);
    return this.judge(visit, before);
  }

  /** The text of an attribute, or of the element itself. */
  private ownValue(visit: Visit, slot: Slot): string | undefined {
    const { scalar, key, node } = slot;
    const given = visit.fields[slot.place];
    const fallback = node.kind === 'attribute' ? node.fallback?.written : undefined;
    if (!scalar || (given === undefined && fallback === undefined)) {
      if (!slot.omittable) reportMissing(this.writing, visit.site, slot);
      return undefined;
    }
    const value = given === undefined ? fallback : plainValue(scalar, given);
    if (typeof given !== 'string' && value !== given) replace(visit, key, value);
    return textFor(this.writing, visit.site, slot, undefined, scalar, value);
  }

  private attributes(visit: Visit): void {
    const { output } = this;
    for (const slot of visit.plan.attributes) {
      const text = this.ownValue(visit, slot);
      if (text === undefined) continue;
      const qualified = slot.node.kind === 'attribute' ? slot.node.qualified : undefined;
      const prefix = qualified === 'xml' ? 'xml:' : qualified ? this.attributePrefix : '';
      output.beginAttribute(prefix, slot);
      if (!output.usualValue(text)) {
        output.add(escapeAttribute(checked(this.writing, visit.site, slot, undefined, text)));
      }
      output.endAttribute();
    }
  }

  /** The attribute that keeps an element from being empty, where it may not be. */
  private filler(visit: Visit): string {
    const node = visit.plan.model.attributes.find(({ fillsEmpty }) => fillsEmpty);
    if (!node?.default) return '';
    replace(visit, node.key, node.default);
    return ` ${node.name}="${escapeAttribute(node.default)}"`;
  }

  private children(visit: Visit): void {
    const { plan, fields, site, leftovers } = visit;
    const arrangement = plan.fixed ?? arrangeFields(plan, fields);
    if (arrangement.faults.length) reportChoices(this.writing, site, arrangement);
    if (leftovers) this.output.content(leftovers.after());
    const { steps } = arrangement;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (!step) continue;
      const { slot, required } = step;
      const { key } = slot;
      const value = fields[slot.place];
      if (value === undefined || (slot.repeated && !isPresent(value))) {
        if (required) reportMissing(this.writing, site, slot);
        else if (slot.repeated && value === undefined) replace(visit, key, []);
        continue;
      }
      const isList = slot.repeated && value !== DEFERRED;
      const plain = isList
        ? this.list(visit, slot, value)
        : this.child(visit, slot, undefined, value);
      // A string comes back as it is, and comparing it would cost a call.
      if (typeof value !== 'string' && plain !== value) replace(visit, key, plain);
      if (leftovers && !isList) this.output.content(leftovers.after(key));
    }
    if (leftovers) this.output.content(leftovers.rest());
  }

  private list(visit: Visit, slot: Slot, given: unknown): unknown {
    if (!Array.isArray(given)) {
      const shown = describeGiven(visit.plan, slot, given);
      const text = `${fieldLabel(slot)} is ${shown}; it can repeat, so it must be an array.`;
      this.writing.fault('invalid-value', text, visit.site.pathTo(slot.key));
      return given;
    }
    if (given.length > slot.atMost) {
      const text = `${fieldLabel(slot)} has ${given.length} items; it may have ${slot.atMost}.`;
      this.writing.fault('conflict', text, visit.site.pathTo(slot.key));
    }
    let plain: unknown[] = given;
    for (let index = 0; index < given.length; index++) {
      const item = this.child(visit, slot, index, given[index]);
      if (item !== given[index]) {
        if (plain === given) plain = [...given];
        plain[index] = item;
      }
      if (visit.leftovers) this.output.content(visit.leftovers.after(slot.key, index));
    }
    return given[0] === RECORDS ? [] : plain;
  }

  private leaf(
    visit: Visit,
    slot: Slot,
    index: number | undefined,
    scalar: Scalar,
    given: unknown,
  ): unknown {
    const { site, leftovers } = visit;
    const { output, writing } = this;
    const namespace = writing.namespaceOf(slot, site.namespace);
    const name = writing.options.aliases ? { name: writing.nameOf(slot) } : slot;
    const prefix = this.open(site, site.margin, name, namespace);
    const value = plainValue(scalar, given);
    if (given === null && slot.node.kind === 'element' && slot.node.nillable) output.add(NIL);
    else {
      const text = textFor(writing, site, slot, index, scalar, value) ?? '';
      if (leftovers) {
        const sound = checked(writing, site, slot, index, text);
        output.add(leftovers.attributesOn(slot.key, index));
        const inside = this.siteIn(site, slot.key, index, slot.name, namespace);
        output.content(leftovers.weave(sound, slot.key, index, inside));
      } else if (!output.usualText(text)) {
        output.content(escapeText(checked(writing, site, slot, index, text)));
      }
    }
    output.close('', prefix, name);
    return value;
  }
}
