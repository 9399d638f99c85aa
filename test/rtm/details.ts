import type { RequestDetails } from '../../src/rtm/index.js';

/** The least that the builder needs. */
export const least = {
  wanted: { identifiers: ['info:pmid/1'] },
  addresses: [{ role: 'electronic-delivery', type: 'email', lines: ['patron@example.org'] }],
  services: ['loan'],
  payment: { methods: ['cash'], limit: '0' },
  requestedAt: '2026-03-12T09:29:41Z',
} satisfies RequestDetails;

const isil = { value: 'XX-EXC', text: 'ISIL' };

/** What fixtures/rtm/valid/profile-examples.xml says. */
export const examples = {
  wanted: {
    identifiers: ['urn:ISBN:9780306406157'],
    book: {
      authors: { names: [{ author: { aulast: 'Example', auinit: 'A.' } }] },
      btitle: 'Tide tables of the North Sea',
      date: '1998',
      genre: 'book',
    },
    inPrint: 'out-of-print',
    copyright: 'protected until 2070',
    rareness: 'nine known copies',
  },
  suppliers: [
    {
      institutionId: isil,
      copies: 4,
      availability: [
        { availableCount: 3, availableFor: 'loan', earliestDispatchDate: '2026-03-16T14:00:00' },
      ],
      pieces: [
        {
          pieceIdentifier: [{ value: '0045871', typeOrSource: { text: 'accession number' } }],
          shelfLocator: ['551.46 TID'],
        },
      ],
    },
  ],
  requester: {
    name: 'Test Patron',
    affiliations: [
      {
        institution: 'Example College',
        institutionId: isil,
        category: { value: 'Postgraduate', pointer: 'https://example.org/categories' },
        status: { value: 'Active', pointer: 'https://example.org/statuses' },
        userIds: [
          { value: 'S-0071', pointer: 'https://example.org/enrolment' },
          { value: '0029001', text: 'card number' },
        ],
      },
    ],
  },
  addresses: [
    {
      role: 'electronic-delivery',
      type: 'email',
      label: 'College mail',
      lines: ['patron@example.org'],
    },
    {
      role: 'physical-delivery',
      type: 'physical',
      label: 'Main desk',
      lines: ['1 Harbour Road, Exampleton'],
    },
    { role: 'electronic-notification', type: 'email', lines: ['notices@example.org'] },
  ],
  services: [
    {
      serviceRequestType: 'physical-copy',
      needBeforeDateTime: '2026-04-01T12:00:00',
      requestedMaterialFormat: { value: 'pdf', pointer: 'https://example.org/formats' },
      requestedMaterialLanguage: 'eng',
      reasonForRequest: 'Spring tides of 1953',
    },
  ],
  payment: {
    institution: 'XX-EXC',
    limit: { amount: '25.10', currency: 'EUR' },
    expires: '2026-06-30T23:59:00',
  },
  rights: [
    {
      rightsInformationType: 'copy',
      rightsInformationDetail: 'One chapter, for private study',
      rightsAccordedBy: 'Example Licensing Agency',
      dateTimeRightsCommence: '2026-03-13T00:00:00',
    },
  ],
  requestId: '000418',
  requestedAt: '2026-03-12T09:29:41',
  referrer: 'info:sid/example.org:catalogue',
} satisfies RequestDetails;
