// What a real library keeps in its database.

export interface Patron {
  userId: string;
  patronBarcode: string;
  patronType: string;
  name: string;
  email: string;
  pin: string;
}

/** One of the library's own copies. */
export interface Copy {
  loan?: { userAgency: string; userId: string; renewals: number };
}

/** Another library's copy, on its way to a patron and back. */
export interface Borrowing {
  status: 'requested' | 'shipped' | 'on the hold shelf' | 'on loan' | 'recalled' | 'going home';
  dueDate?: string;
}

export interface Library {
  readonly patrons: readonly Patron[];
  /** By barcode. */
  readonly copies: ReadonlyMap<string, Copy>;
  /** By the lender's site code and its record number. */
  readonly borrowings: Map<string, Borrowing>;
}

export function openLibrary(): Library {
  const patron = {
    userId: '0004417',
    patronBarcode: '021000777034',
    patronType: 'Consortium Adult',
    name: 'Example, Patron',
    email: 'patron@example.org',
    pin: '0000',
  };
  const barcodes = ['031000555012', '031000555020'];
  return {
    patrons: [patron],
    copies: new Map(barcodes.map((barcode) => [barcode, {}])),
    borrowings: new Map(),
  };
}
