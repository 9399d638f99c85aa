import { elementRule, type Rule } from '../../core/codec/index.js';
import { quote } from '../../core/wording.js';
import { formatOf } from '../format-of.js';
import { MetadataByVal } from '../models/context-object.js';
import { DcText } from '../models/formats/dublin-core.js';
import { formatMisfit } from './formats.js';
import { holdingsRules } from './holdings.js';
import { MARC_SCHEMA, marcRules } from './marc.js';

const formatMatch: Rule = elementRule(
  { id: 'rtm/format-match', section: 'Registry Entries', severity: 'warning' },
  MetadataByVal,
  (description, report) => {
    const { format: found, metadata } = description;
    const actual = formatOf(metadata) ?? found;
    const message =
      actual === found
        ? formatMisfit(description)
        : `<format> is ${quote(found)}, but the metadata is in ${quote(actual)}.`;
    if (message) report({ message, path: ['format'], found });
  },
);

const preferredAffiliation: Rule = elementRule(
  { id: 'rtm/preferred-affiliation', section: 'Resource User', severity: 'warning' },
  MetadataByVal,
  ({ metadata }, report) => {
    const key = metadata.resourceUser ? 'resourceUser' : 'resourceUser200908';
    const preferred = metadata[key]?.affiliation.filter((each) => each.preferredAffiliation) ?? [];
    if (preferred.length < 2) return;
    const message = `${preferred.length} affiliations are preferred; only one should be.`;
    report({ message, path: ['metadata', key, 'affiliation'] });
  },
);

const dcLanguage: Rule = elementRule(
  { id: 'rtm/dc-language', section: 'the Dublin Core schema', severity: 'warning' },
  DcText,
  ({ lang: found }, report) => {
    if (!found || /^[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8}){0,20}$/.test(found)) return;
    const message = `xml:lang is ${quote(found)}; it must be a language tag such as en-GB.`;
    report({ message, path: ['lang'], found });
  },
);

/** The rules that stand for a format's own schema, where the grammar is laxer than that. */
export const SCHEMA_RULES: readonly string[] = [MARC_SCHEMA.id, dcLanguage.id];

export const contextRules: readonly Rule[] = [
  formatMatch,
  preferredAffiliation,
  dcLanguage,
  ...marcRules,
  ...holdingsRules,
];
