import { anyElements, optional, sequence } from '../../../../core/model/index.js';

/** Elements of any namespace, each kept whole as XML. `readExt` reads NCIP's own. */
export const Ext = sequence({ elements: anyElements() });

/** The end of nearly every element that has children. */
export const Extensible = sequence({ ext: optional('Ext', Ext) });
