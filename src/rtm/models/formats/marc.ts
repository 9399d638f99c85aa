// One grammar for MARCXML and both versions of MarcXchange. It allows what any of them allows,
// so that an odd record does not cost the request; a rule says what the record's own schema forbids.
import {
  attribute,
  type Model,
  many,
  optional,
  optionalAttribute,
  ownNamespace,
  ownText,
  sequence,
} from '../../../core/model/index.js';
import { closedCodes, identifier, text } from '../../../core/values/index.js';
import { NAMESPACES } from '../../codes/registry.js';

const id = { id: optionalAttribute('id', identifier) };
// Blanks have a meaning in leaders, indicators and control fields, so nothing is trimmed.
const content = { value: ownText(text) };

/** The 24 characters that begin a record. */
export const MarcLeader = sequence(id, content);

/** A field without subfields. */
export const MarcControlField = sequence(id, { tag: attribute('tag', text) }, content);

/** One part of a data field. */
export const MarcSubfield = sequence(id, { code: attribute('code', text) }, content);

/** A field with indicators and subfields. Only MarcXchange has more than two indicators. */
export const MarcDataField = sequence(id, {
  tag: attribute('tag', text),
  ind1: optionalAttribute('ind1', text),
  ind2: optionalAttribute('ind2', text),
  ind3: optionalAttribute('ind3', text),
  ind4: optionalAttribute('ind4', text),
  ind5: optionalAttribute('ind5', text),
  ind6: optionalAttribute('ind6', text),
  ind7: optionalAttribute('ind7', text),
  ind8: optionalAttribute('ind8', text),
  ind9: optionalAttribute('ind9', text),
  subfield: many('subfield', MarcSubfield),
  /** Fields in place of the subfields, in MarcXchange 2. */
  embeddeddata: many<never>('embeddeddata', (): Model => MarcFields),
});

/** What a record holds. */
export const MarcFields = sequence({
  /** The MARC dialect, in MarcXchange. */
  format: optionalAttribute('format', identifier),
  type: optionalAttribute('type', identifier),
  ...id,
  leader: optional('leader', MarcLeader),
  controlfield: many('controlfield', MarcControlField),
  datafield: many('datafield', MarcDataField),
});

const dialect = {
  /** Says whether it is MARCXML, the default, or a version of MarcXchange. */
  namespace: ownNamespace(
    closedCodes('marc-namespace', [
      NAMESPACES.marc21,
      NAMESPACES.marcXchange1,
      NAMESPACES.marcXchange2,
    ]),
  ),
};

/** One record in MARCXML or MarcXchange. */
export const MarcRecord = sequence(dialect, MarcFields);

/** Several records in MARCXML or MarcXchange. */
export const MarcCollection = sequence(dialect, id, { record: many('record', MarcFields) });
