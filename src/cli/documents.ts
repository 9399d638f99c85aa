import { BibwireError, refusal } from '../core/error.js';
import { type Limits, resolveLimits } from '../core/limits.js';
import { listOf, quote } from '../core/wording.js';
import { findInputs, type InputFile, readWhole } from './inputs.js';

/** Each document in a mail is an input of its own, named like `inbox/4711.eml#order.xml`. */
async function documentsIn(mail: InputFile, limits: Limits): Promise<InputFile[]> {
  const { readMail } = await import('../transport/mail/index.js');
  try {
    const raw = await readWhole(mail, limits.document);
    const { documents, skipped } = await readMail(raw, { limits });
    if (documents.length === 0) {
      const others = skipped.length ? `, only ${listOf(skipped.map(quote), 'and')}` : '';
      throw refusal('empty-input', `The mail has no XML attachment${others}.`);
    }
    // The sender chose the names, so they may repeat and may look like paths.
    const names = documents.map(({ filename = '' }) => filename.replace(/[/\\:\p{Cc}]/gu, '_'));
    const isNamed = names.every(Boolean) && new Set(names).size === names.length;
    return documents.map(({ content, encoding }, index) => ({
      name: `${mail.name}#${isNamed ? names[index] : `${index + 1}.xml`}`,
      size: content.length,
      encoding,
      chunks: () => [content],
    }));
  } catch (error) {
    if (!(error instanceof BibwireError)) throw error;
    return [{ name: mail.name, faults: error.issues, chunks: () => [] }];
  }
}

/** The XML documents at the paths given, those attached to `.eml` files included. */
export async function findDocuments(
  paths: readonly string[],
  limits?: Partial<Limits>,
): Promise<InputFile[]> {
  const inputs: InputFile[][] = [];
  for (const file of await findInputs(paths, ['xml', 'eml'])) {
    const isMail = /\.eml$/i.test(file.name);
    inputs.push(isMail ? await documentsIn(file, resolveLimits(limits)) : [file]);
  }
  return inputs.flat();
}
