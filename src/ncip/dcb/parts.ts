import type { Data } from '../../core/model/types.js';
import { ncipSchemes, type Scheme, type SchemeValue } from '../codes/index.js';
import { schemeFor } from './broker-schemes.js';
import type { GivenFields } from './flat.js';

/** The broker's name for both types of a pickup location's address. */
const PICKUP_LOCATION = 'Pickup Location';

/** The one NISO address that the broker uses. It is the scheme's folder, not its file. */
const UNSTRUCTURED_ADDRESS_SCHEME =
  'http://www.niso.org/ncip/v1_0/imp1/schemes/unstructuredaddresstype/';

/** Makes the elements that the profile's messages share. One whose data is absent is undefined. */
export class Parts {
  readonly flat: GivenFields;

  constructor(flat: GivenFields) {
    this.flat = flat;
  }

  pair(element: string, value: string, standard?: Scheme): SchemeValue {
    return { scheme: schemeFor(this.flat.agencyScheme ?? '', element, value, standard), value };
  }

  agency(code: string | undefined): Partial<SchemeValue> {
    return { scheme: this.flat.agencyScheme, value: code };
  }

  header(): {
    fromAgencyId: { uniqueAgencyId: Partial<SchemeValue> };
    toAgencyId: { uniqueAgencyId: Partial<SchemeValue> };
  } {
    return {
      fromAgencyId: { uniqueAgencyId: this.agency(this.flat.fromAgency) },
      toAgencyId: { uniqueAgencyId: this.agency(this.flat.toAgency) },
    };
  }

  userId(): Data | undefined {
    const { userId, userAgency } = this.flat;
    if (userId === undefined) return undefined;
    return { uniqueAgencyId: this.agency(userAgency), userIdentifierValue: userId };
  }

  itemId(key: 'itemId' | 'itemBarcode' = 'itemId'): Data | undefined {
    const { [key]: id, itemAgency } = this.flat;
    if (id === undefined) return undefined;
    return { uniqueAgencyId: this.agency(itemAgency), itemIdentifierValue: id };
  }

  requestId(): Data | undefined {
    const { requestId, itemAgency, requestAgency = itemAgency } = this.flat;
    if (requestId === undefined) return undefined;
    return { uniqueAgencyId: this.agency(requestAgency), requestIdentifierValue: requestId };
  }

  mandatedAction(): Data {
    return { dateEventOccurred: this.flat.transactionDate };
  }

  credentials(): Data[] | undefined {
    return this.flat.credentials?.map(({ type, data }) => ({
      authenticationInputData: data,
      authenticationDataFormatType: ncipSchemes.authenticationDataFormatType.pair('text/plain'),
      authenticationInputType: this.pair(
        'AuthenticationInputType',
        type,
        ncipSchemes.authenticationInputType,
      ),
    }));
  }

  patronBarcode(): Data | undefined {
    const { patronBarcode } = this.flat;
    if (!patronBarcode) return undefined;
    const type = this.pair(
      'VisibleUserIdentifierType',
      'Barcode',
      ncipSchemes.visibleUserIdentifierType,
    );
    return { visibleUserIdentifierType: type, visibleUserIdentifier: patronBarcode };
  }

  privilege(): Data {
    const { userAgency, patronType = '' } = this.flat;
    return {
      uniqueAgencyId: this.agency(userAgency),
      agencyUserPrivilegeType: this.pair('AgencyUserPrivilegeType', patronType),
    };
  }

  userFields(): Data {
    const barcode = this.patronBarcode();
    return { visibleUserId: barcode && [barcode], userPrivilege: [this.privilege()] };
  }

  itemFields(): Data {
    const { author, title, itemType, itemBarcode, callNumber } = this.flat;
    const mediumType = itemType
      ? this.pair('MediumType', itemType, ncipSchemes.mediumType)
      : undefined;
    const type = this.pair(
      'VisibleItemIdentifierType',
      'Barcode',
      ncipSchemes.visibleItemIdentifierType,
    );
    const visibleItemId = itemBarcode
      ? { visibleItemIdentifierType: type, visibleItemIdentifier: itemBarcode }
      : undefined;
    return {
      bibliographicDescription: { author, title, mediumType },
      itemDescription: visibleItemId || callNumber ? { visibleItemId, callNumber } : undefined,
    };
  }

  shipping(): Data | undefined {
    const { pickupLocation, deliveryStop } = this.flat;
    if (pickupLocation === undefined && deliveryStop === undefined) return undefined;
    const unstructuredAddress = {
      unstructuredAddressType: { scheme: UNSTRUCTURED_ADDRESS_SCHEME, value: PICKUP_LOCATION },
      unstructuredAddressData: pickupLocation,
    };
    const physicalAddressType = this.pair('PhysicalAddressType', PICKUP_LOCATION);
    return {
      shippingNote: deliveryStop,
      physicalAddress: { unstructuredAddress, physicalAddressType },
    };
  }
}
