import { choice, type Field, foreignElement, type Model, one } from '../../core/model/index.js';
import { FORMATS, NAMESPACES } from '../codes/registry.js';
import { Book, Dissertation, Journal, Patent } from './formats/citations.js';
import {
  ResourceDeliveryService,
  ResourceDeliveryService200908,
} from './formats/delivery-service.js';
import { DublinCore } from './formats/dublin-core.js';
import { MarcCollection, MarcRecord } from './formats/marc.js';
import { ResourceUser, ResourceUser200908 } from './formats/resource-user.js';
import { WantedResource, WantedResource200908 } from './formats/wanted-resource.js';
import { Holdings, LoneHolding } from './holdings/holdings.js';

/** An odd optional part of a description must not cost the patron the request. */
function description<T>(
  name: string,
  model: Model<T>,
  namespace: string,
  ...otherNamespaces: string[]
): Field<T> {
  return one(name, model, { namespace, otherNamespaces, lenient: true });
}

const MARC = [NAMESPACES.marc21, NAMESPACES.marcXchange1, NAMESPACES.marcXchange2] as const;
const HOLDINGS = [FORMATS.holdings, NAMESPACES.locHoldings] as const;

/** A description in one format. MODS, ONIX and unknown formats are raw, under `xml`. */
export const Metadata = choice(
  { book: description('book', Book, FORMATS.book) },
  { journal: description('journal', Journal, FORMATS.journal) },
  { dissertation: description('dissertation', Dissertation, FORMATS.dissertation) },
  { patent: description('patent', Patent, FORMATS.patent) },
  { dc: description('dc', DublinCore, NAMESPACES.oaiDc) },
  { record: description('record', MarcRecord, ...MARC) },
  { collection: description('collection', MarcCollection, ...MARC) },
  { holdings: description('holdings', Holdings, ...HOLDINGS) },
  { holding: description('holding', LoneHolding, ...HOLDINGS) },
  { wantedResource: description('wantedResource', WantedResource, FORMATS.wantedResource) },
  {
    wantedResource200908: description(
      'wantedResource',
      WantedResource200908,
      FORMATS.wantedResource200908,
    ),
  },
  { resourceUser: description('resourceUser', ResourceUser, FORMATS.resourceUser) },
  {
    resourceUser200908: description('resourceUser', ResourceUser200908, FORMATS.resourceUser200908),
  },
  {
    resourceDeliveryService: one('resourceDeliveryService', ResourceDeliveryService, {
      namespace: FORMATS.resourceDeliveryService,
    }),
  },
  {
    resourceDeliveryService200908: one('resourceDeliveryService', ResourceDeliveryService200908, {
      namespace: FORMATS.resourceDeliveryService200908,
    }),
  },
  { xml: foreignElement() },
);
