import { libraryOrder, libraryShipNotice } from '../../src/editx/index.js';
import { fixtureText } from '../support/outcomes.js';

export const sample = (name: string) => fixtureText(`editx/valid/${name}.xml`);
export const sampleOrder = (name = 'cicero-order') => libraryOrder.decode(sample(name)).value;
export const sampleNotice = (name = 'cicero-ship-notice') =>
  libraryShipNotice.decode(sample(name)).value;

export const parties = { customerNumber: '00412', supplierId: '9', supplierName: 'Eksempel Bøger' };

/** The first element of this name, whole. */
export const element = (name: string) => new RegExp(`<${name}>.*?</${name}>`, 's');

/** An `EDItXMessage` around some documents. */
export function contained(
  documents: string[],
  header = `<NumberOfDocuments>${documents.length}</NumberOfDocuments>`,
) {
  const payload = documents.map((xml) => xml.replace(/^<\?xml.*?\?>/, '')).join('');
  return `<EDItXMessage version="1.0"><EDItXMessageHeader>${header}</EDItXMessageHeader>\n<EDItXMessagePayload>${payload}</EDItXMessagePayload></EDItXMessage>`;
}
