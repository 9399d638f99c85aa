import type { Data } from '../../core/model/types.js';
import { ncipSchemes } from '../codes/index.js';
import type { Parts } from './parts.js';
import type { DcbService } from './services.js';

/** The parts of a request that its response repeats, unless the answer has its own. */
export interface Echo {
  readonly uniqueUserId?: object;
  readonly uniqueItemId?: object;
  readonly uniqueRequestId?: object;
  readonly desiredDateDue?: string;
}

function emailAddress(parts: Parts, email: string): Data {
  return {
    // The DTD demands a role, and the profile names none.
    userAddressRoleType: parts.pair(
      'UserAddressRoleType',
      'Multi-Purpose',
      ncipSchemes.userAddressRoleType,
    ),
    electronicAddress: {
      electronicAddressType: ncipSchemes.electronicAddressType.pair('mailto'),
      electronicAddressData: email,
    },
  };
}

function userDetails(parts: Parts): Data {
  const { name, email, expiryDate, privilegeStatus, privilegeDescription, blocks, userAgency } =
    parts.flat;
  const userPrivilegeStatus = privilegeStatus
    ? { userPrivilegeStatusType: parts.pair('UserPrivilegeStatusType', privilegeStatus) }
    : undefined;
  return {
    visibleUserId: [parts.patronBarcode()],
    nameInformation: { personalNameInformation: { unstructuredPersonalUserName: name } },
    userAddressInformation: email ? [emailAddress(parts, email)] : [],
    userPrivilege: [
      {
        ...parts.privilege(),
        validToDate: expiryDate,
        userPrivilegeStatus,
        userPrivilegeDescription: privilegeDescription,
      },
    ],
    blockOrTrap: blocks?.map((block) => ({
      uniqueAgencyId: parts.agency(userAgency),
      blockOrTrapType: parts.pair('BlockOrTrapType', block, ncipSchemes.blockOrTrapType),
    })),
  };
}

/** What follows the header in the response to a service that succeeded. */
export function responseBody(service: DcbService, parts: Parts, echo: Echo = {}): Data {
  const { dueDate, pending } = parts.flat;
  const uniqueUserId = parts.userId() ?? echo.uniqueUserId;
  const loan = { uniqueItemId: parts.itemId('itemBarcode') ?? echo.uniqueItemId, uniqueUserId };
  switch (service) {
    case 'AuthenticateUser':
      return { uniqueUserId };
    case 'LookupUser':
      return { uniqueUserId, userOptionalFields: userDetails(parts) };
    case 'AcceptItem':
      return {
        uniqueRequestId: parts.requestId() ?? echo.uniqueRequestId,
        uniqueItemId: parts.itemId() ?? echo.uniqueItemId,
      };
    case 'CheckInItem':
      return loan;
    case 'CheckOutItem':
      return {
        ...loan,
        ...(dueDate === undefined ? { indeterminateLoanPeriodFlag: true } : { dateDue: dueDate }),
      };
    case 'RenewItem':
      return pending ? { pending: {} } : { ...loan, dateDue: dueDate ?? echo.desiredDateDue };
    default:
      return {};
  }
}
