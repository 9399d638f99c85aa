import {
  elementRule,
  type Report,
  type Rule,
  type RuleInfo,
  within,
} from '../../core/codec/index.js';
import { quote } from '../../core/wording.js';
import { isLocalName } from '../../core/xml/characters.js';
import { NAMESPACES } from '../codes/registry.js';
import {
  MarcCollection,
  type MarcDataField,
  type MarcFields,
  MarcRecord,
} from '../models/formats/marc.js';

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
  private readonly ids = new Set<string>();

  constructor(namespace: string | undefined) {
    this.dialect = dialectOf(namespace);
  }

  id({ id }: { id?: string }, report: Report): void {
    if (id === undefined) return;
    if (this.ids.has(id) || !isLocalName(id)) {
      const message = `The id is ${quote(id)}; it must be an XML name that no other part has.`;
      report({ message, path: ['id'], found: id });
    }
    this.ids.add(id);
  }

  record(record: MarcFields, report: Report): void {
    const { dialect } = this;
    const { leader, controlfield, datafield } = record;
    this.id(record, report);
    this.match('format', record.format, dialect.format, report);
    this.match('type', record.type, dialect.type, report);
    this.match('leader', leader?.value, dialect.leader, report);
    if (leader) this.id(leader, within(report, 'leader'));
    else if (dialect.needsLeader && controlfield.length + datafield.length > 0) {
      this.lacks('record', 'leader', report);
    }
    for (const [index, field] of controlfield.entries()) {
      const here = within(report, 'controlfield', index);
      this.id(field, here);
      this.match('tag', field.tag, CONTROL_TAG, here);
    }
    for (const [index, field] of datafield.entries()) {
      this.dataField(field, within(report, 'datafield', index));
    }
  }

  private dataField(field: MarcDataField, report: Report): void {
    const { name, tag, indicator, indicators, code, embeds } = this.dialect;
    const { subfield, embeddeddata } = field;
    this.id(field, report);
    this.match('tag', field.tag, tag, report);
    for (const key of INDICATORS) {
      const isListed = indicators?.includes(key);
      if (isListed && field[key] === undefined) this.lacks('field', key, report);
      this.match(key, field[key], isListed === false ? undefined : indicator, report);
    }
    if (subfield.length + embeddeddata.length === 0) this.lacks('field', 'subfield', report);
    if (embeddeddata.length > 0 && (!embeds || subfield.length > 0)) {
      const message = `${name} allows no <embeddeddata>${embeds ? ' beside subfields' : ''}.`;
      report({ message, path: ['embeddeddata'] });
    }
    for (const [index, part] of subfield.entries()) {
      const here = within(report, 'subfield', index);
      this.id(part, here);
      this.match('code', part.code, code, here);
    }
    for (const [index, inner] of embeddeddata.entries()) {
      this.record(inner, within(report, 'embeddeddata', index));
    }
  }

  private match(
    key: string,
    found: string | undefined,
    shape: RegExp | undefined,
    report: Report,
  ): void {
    if (found === undefined || shape?.test(found)) return;
    const why = shape ? 'does not allow' : 'has no place for';
    const message = `The ${key} is ${quote(found)}, which ${this.dialect.name} ${why}.`;
    report({ message, path: [key], found });
  }

  private lacks(whole: string, key: string, report: Report): void {
    const message = `The ${whole} has no ${key}, which ${this.dialect.name} requires.`;
    report({ message, path: [key] });
  }
}

export const marcRules: readonly Rule[] = [
  elementRule(MARC_SCHEMA, MarcRecord, (record, report) =>
    new RecordCheck(record.namespace).record(record, report),
  ),
  elementRule(MARC_SCHEMA, MarcCollection, (collection, report) => {
    const check = new RecordCheck(collection.namespace);
    check.id(collection, report);
    for (const [index, record] of collection.record.entries()) {
      check.record(record, within(report, 'record', index));
    }
  }),
];
