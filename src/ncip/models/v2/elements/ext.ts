import {
  anyElements,
  type Model,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';

const ext = sequence({ elements: anyElements() });
/** Elements of any namespace, each kept whole as XML. `readExt` reads NCIP's own. */
export interface Ext extends Value<typeof ext> {}
export const Ext: Model<Ext> = ext;

const extensible = sequence({ ext: optional('Ext', Ext) });
/** The end of nearly every element that has children. */
export interface Extensible extends Value<typeof extensible> {}
export const Extensible: Model<Extensible> = extensible;
