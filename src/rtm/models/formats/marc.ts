// One grammar for MARCXML and both versions of MarcXchange. It allows what any of them allows,
// so that an odd record does not cost the request; a rule says what the record's own schema forbids.
import {
  attribute,
  type Kept,
  type Model,
  many,
  optional,
  optionalAttribute,
  ownNamespace,
  ownText,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import { closedCodes, identifier, text } from '../../../core/values/index.js';
import { NAMESPACES } from '../../codes/registry.js';

const id = { id: optionalAttribute('id', identifier) };
// Blanks have a meaning in leaders, indicators and control fields, so nothing is trimmed.
const content = { value: ownText(text) };

const leader = sequence(id, content);
/** The 24 characters that begin a record. */
export interface MarcLeader extends Value<typeof leader> {}
const MarcLeader: Model<MarcLeader> = leader;

const controlField = sequence(id, { tag: attribute('tag', text) }, content);
/** A field without subfields. */
export interface MarcControlField extends Value<typeof controlField> {}
const MarcControlField: Model<MarcControlField> = controlField;

const subfield = sequence(id, { code: attribute('code', text) }, content);
/** One part of a data field. */
export interface MarcSubfield extends Value<typeof subfield> {}
const MarcSubfield: Model<MarcSubfield> = subfield;

const plainField = sequence(id, {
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
});
/** A field with indicators and subfields. Only MarcXchange has more than two indicators. */
export interface MarcDataField extends Value<typeof plainField> {
  /** Fields in place of the subfields, in MarcXchange 2. */
  embeddeddata: MarcFields[];
}
const MarcDataField: Model<MarcDataField> = sequence(plainField, {
  embeddeddata: many('embeddeddata', (): Model<MarcFields> => MarcFields),
});

/** What a record holds. */
export interface MarcFields extends Kept {
  /** The MARC dialect, in MarcXchange. */
  format?: string;
  type?: string;
  id?: string;
  leader?: MarcLeader;
  controlfield: MarcControlField[];
  datafield: MarcDataField[];
}
const MarcFields: Model<MarcFields> = sequence({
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

const marcRecord = sequence(dialect, MarcFields);
/** One record in MARCXML or MarcXchange. */
export interface MarcRecord extends Value<typeof marcRecord> {}
export const MarcRecord: Model<MarcRecord> = marcRecord;

const marcCollection = sequence(dialect, id, { record: many('record', MarcFields) });
/** Several records in MARCXML or MarcXchange. */
export interface MarcCollection extends Value<typeof marcCollection> {}
export const MarcCollection: Model<MarcCollection> = marcCollection;
