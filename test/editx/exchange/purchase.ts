import { libraryOrder, libraryShipNotice, priceQuery } from '../../../src/editx/index.js';
import { fixtureText } from '../../support/outcomes.js';

const cicero = (name: string) => fixtureText(`editx/valid/cicero-${name}.xml`);

export const order = libraryOrder.decode(cicero('order')).value;
export const proposal = libraryOrder.decode(cicero('selection-proposal')).value;
export const shipNotice = libraryShipNotice.decode(cicero('ship-notice')).value;
export const query = priceQuery.decode(cicero('price-query')).value;
