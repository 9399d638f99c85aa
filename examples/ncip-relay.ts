// A relay between a broker that speaks NCIP 1 and a library system that speaks NCIP 2.
import {
  dcbAgencyScheme,
  dcbMessage,
  dcbView,
  ncip,
  ncip1,
  ncip2,
  ncip2Reply,
  ncipOutcome,
  toNcip1,
  toNcip2,
} from 'bibwire/ncip';

/** Stands in for the library system. A real relay would post the request to it. */
async function askLibrary(xml: string): Promise<string> {
  const request = ncip2.LookupUser.decode(xml).value;
  const response = ncip2Reply('LookupUser', request, {
    userId: { userIdentifierValue: 'p0001234' },
    userOptionalFields: {
      nameInformation: { personalNameInformation: { unstructuredPersonalUserName: 'Test Reader' } },
      userPrivilege: [
        { agencyId: { value: 'borr2' }, agencyUserPrivilegeType: { value: 'Adult' } },
      ],
      userId: [{ userIdentifierType: { value: 'Barcode' }, userIdentifierValue: '0004417' }],
    },
  });
  return ncip2.LookupUserResponse.encode(response);
}

async function relay(xml: string): Promise<string> {
  const request = ncip.decode(xml);
  const forward = toNcip2(request);
  const answer = ncip.decode(await askLibrary(ncip.encode(forward.type, forward.value)));
  const back = toNcip1(answer, { inReplyTo: request });
  for (const issue of [...forward.issues, ...back.issues]) console.warn(issue.message);
  return ncip.encode(back.type, back.value);
}

// The broker looks a patron up by barcode.
const lookup = dcbMessage('LookupUser', {
  fromAgency: 'hub',
  toAgency: 'borr2',
  agencyScheme: dcbAgencyScheme('http://dcb.example.org:6601/IRCIRCD'),
  patronBarcode: '0004417',
  userElementTypes: ['Name Information', 'Visible User Id', 'User Privilege'],
});
const response = ncip1.LookupUserResponse.decode(await relay(ncip1.LookupUser.encode(lookup)));

console.log(ncipOutcome(response).status); // prints: succeeded
const patron = dcbView('LookupUserResponse', response.value);
if (!patron.faults) console.log(patron.patronBarcode, patron.patronType); // prints: 0004417 Adult
