import { elementRule, type Report, type Rule, type RuleInfo } from '../../core/codec/index.js';
import type { Path } from '../../core/issues.js';
import { countOf, quote } from '../../core/wording.js';
import { isLocalName } from '../../core/xml/characters.js';
import { NAMESPACES } from '../codes/registry.js';
import { MarcCollection as MarcCollectionModel, MarcRecord } from '../models/formats/marc.js';
import type { MarcCollection, MarcDataField, MarcFields } from '../types.js';

export const MARC_SCHEMA: RuleInfo = {
  id: 'rtm/marc-schema',
  section: 'the MARCXML and MarcXchange schemas',
  severity: 'warning',
};

/** What one schema demands beyond the shared grammar. A part without a pattern is not allowed. */
interface Dialect {
  readonly name: string;
  readonly leader: RegExp;
  readonly tag: RegExp;
  readonly indicator: RegExp;
  readonly code: RegExp;
  readonly type: RegExp;
  readonly format?: RegExp;
  /** The indicators that a field must have, and then the only ones. */
  readonly indicators?: readonly string[];
  readonly needsLeader: boolean;
  readonly embeds: boolean;
}

/** Of one record. Later ones are only counted. */
const MOST_FAULTS = 100;
const CONTROL_TAG = /^00[1-9A-Za-z]$/;
const TOKEN = /^[\p{L}\p{N}._:-]+$/u;
const INDICATORS = [
  'ind1',
  'ind2',
  'ind3',
  'ind4',
  'ind5',
  'ind6',
  'ind7',
  'ind8',
  'ind9',
] as const;

const MARCXML: Dialect = {
  name: 'MARCXML',
  leader: /^[\d ]{5}[\dA-Za-z ][\dA-Za-z][\dA-Za-z ]{3}[2 ]{2}[\d ]{5}[\dA-Za-z ]{3}(?:4500| {4})$/,
  tag: /^(?!00)(?:[0-9A-Z]{3}|[0-9a-z]{3})$/,
  indicator: /^[\da-z ]$/,
  code: /^(?![@|])[!-~]$/,
  type: /^(?:Bibliographic|Authority|Holdings|Classification|Community)$/,
  indicators: ['ind1', 'ind2'],
  needsLeader: true,
  embeds: false,
};
const MARCXCHANGE_1: Dialect = {
  name: 'MarcXchange 1',
  leader: /^\d{5}\p{ASCII}{5}\d{7}\p{ASCII}{3}\d{3}\p{ASCII}$/u,
  tag: /^(?!000)[0-9A-Za-z]{3}$/,
  indicator: /^\p{ASCII}$/u,
  code: /^[\p{ASCII}\x80-\xff]{0,8}$/u,
  type: TOKEN,
  format: TOKEN,
  needsLeader: true,
  embeds: false,
};

function dialectOf(namespace: string | undefined): Dialect {
  if (namespace === NAMESPACES.marcXchange1) return MARCXCHANGE_1;
  if (namespace !== NAMESPACES.marcXchange2) return MARCXML;
  return { ...MARCXCHANGE_1, name: 'MarcXchange 2', needsLeader: false, embeds: true };
}

/** Checks the records of one dialect. Their ids must differ throughout. */
class RecordCheck {
  private readonly dialect: Dialect;
  private readonly sink: Report;
  private readonly ids = new Set<string>();
  /** The way to the part in hand. It is copied only for a finding, since records can nest deeply. */
  private readonly path: (string | number)[] = [];
  private faults = 0;

  constructor(namespace: string | undefined, report: Report) {
    this.dialect = dialectOf(namespace);
    this.sink = report;
  }

  collection(collection: MarcCollection): void {
    this.id(collection);
    this.each('record', collection.record, (record) => this.record(record));
  }

  record(record: MarcFields): void {
    this.faults = 0;
    this.fields(record);
    if (this.faults <= MOST_FAULTS) return;
    const message = `The record has ${countOf(this.faults - MOST_FAULTS, 'more fault')}.`;
    this.sink({ message, path: [...this.path] });
  }

  private report(message: string, key: string, found?: string): void {
    if (++this.faults <= MOST_FAULTS) this.sink({ message, path: [...this.path, key], found });
  }

  private inside(steps: Path, check: () => void): void {
    this.path.push(...steps);
    check();
    this.path.length -= steps.length;
  }

  private each<T>(key: string, parts: readonly T[], check: (part: T) => void): void {
    for (const [index, part] of parts.entries()) this.inside([key, index], () => check(part));
  }

  private id({ id }: { id?: string }): void {
    if (id === undefined) return;
    if (this.ids.has(id) || !isLocalName(id)) {
      const message = `The id is ${quote(id)}; it must be an XML name that no other part has.`;
      this.report(message, 'id', id);
    }
    this.ids.add(id);
  }

  private fields(record: MarcFields): void {
    const { dialect } = this;
    const { leader, controlfield, datafield } = record;
    this.id(record);
    this.match('format', record.format, dialect.format);
    this.match('type', record.type, dialect.type);
    this.match('leader', leader?.value, dialect.leader);
    if (leader) this.inside(['leader'], () => this.id(leader));
    else if (dialect.needsLeader && controlfield.length + datafield.length > 0) {
      this.lacks('record', 'leader');
    }
    this.each('controlfield', controlfield, (field) => {
      this.id(field);
      this.match('tag', field.tag, CONTROL_TAG);
    });
    this.each('datafield', datafield, (field) => this.dataField(field));
  }

  private dataField(field: MarcDataField): void {
    const { name, tag, indicator, indicators, code, embeds } = this.dialect;
    const { subfield, embeddeddata } = field;
    this.id(field);
    this.match('tag', field.tag, tag);
    for (const key of INDICATORS) {
      const isListed = indicators?.includes(key);
      if (isListed && field[key] === undefined) this.lacks('field', key);
      this.match(key, field[key], isListed === false ? undefined : indicator);
    }
    if (subfield.length + embeddeddata.length === 0) this.lacks('field', 'subfield');
    if (embeddeddata.length > 0 && (!embeds || subfield.length > 0)) {
      const message = `${name} allows no <embeddeddata>${embeds ? ' beside subfields' : ''}.`;
      this.report(message, 'embeddeddata');
    }
    this.each('subfield', subfield, (part) => {
      this.id(part);
      this.match('code', part.code, code);
    });
    this.each('embeddeddata', embeddeddata, (inner) => this.fields(inner));
  }

  private match(key: string, found: string | undefined, shape: RegExp | undefined): void {
    if (found === undefined || shape?.test(found)) return;
    const why = shape ? 'does not allow' : 'has no place for';
    this.report(`The ${key} is ${quote(found)}, which ${this.dialect.name} ${why}.`, key, found);
  }

  private lacks(whole: string, key: string): void {
    this.report(`The ${whole} has no ${key}, which ${this.dialect.name} requires.`, key);
  }
}

export const marcRules: readonly Rule[] = [
  elementRule(MARC_SCHEMA, MarcRecord, (record, report) =>
    new RecordCheck(record.namespace, report).record(record),
  ),
  elementRule(MARC_SCHEMA, MarcCollectionModel, (collection, report) =>
    new RecordCheck(collection.namespace, report).collection(collection),
  ),
];
