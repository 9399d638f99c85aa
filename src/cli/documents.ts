import { basename } from 'node:path';
import { BibwireError, refusal } from '../core/error.js';
import { type Issue, isError, valueIssue } from '../core/issues.js';
import { type Limits, resolveLimits } from '../core/limits.js';
import { listOf, quote } from '../core/wording.js';
import { isOpenUrl } from '../rtm/openurl/query.js';
import { CONTAINER } from '../transport/mail/editx-message.js';
import type { ReceivedMail } from '../transport/mail/index.js';
import { beginsAsZip } from '../transport/mail/zip.js';
import { readOpening } from '../transport/soap/opening.js';
import { findInputs, type InputFile, readWhole } from './inputs.js';
import { printDiagnostics } from './reports/pretty.js';

/** A root element begins well within this many bytes. */
const OPENING_BYTES = 64 * 1024;

/** The media type of a file that holds documents: a mail, a zip archive or an `EDItXMessage`. */
type Holder = 'message/rfc822' | 'application/zip' | 'application/xml';

async function kindOf(file: InputFile): Promise<Holder | 'link' | undefined> {
  if (/\.eml$/i.test(file.name)) return 'message/rfc822';
  let opening = Buffer.alloc(0);
  for await (const chunk of file.peek?.() ?? file.chunks()) {
    opening = Buffer.concat([opening, chunk]);
    if (beginsAsZip(opening)) return 'application/zip';
    const root = readOpening(opening, {});
    if (root) return root.name === CONTAINER ? 'application/xml' : undefined;
    if (opening.length >= OPENING_BYTES) break;
  }
  return isOpenUrl(opening) ? 'link' : undefined;
}

async function unpack(
  file: InputFile,
  mediaType: Holder,
  limits: Limits,
): Promise<Pick<ReceivedMail, 'documents' | 'skipped' | 'issues'>> {
  const content = await readWhole(file, limits.document);
  if (mediaType === 'message/rfc822') {
    const { readMail } = await import('../transport/mail/index.js');
    return readMail(content, { limits });
  }
  if (content.length > limits.document) {
    const message = `The size of the file is past the limit of ${limits.document}; raise limits.document.`;
    throw refusal('limit', message);
  }
  const { Contents } = await import('../transport/mail/contents.js');
  const contents = new Contents(limits);
  const filename = mediaType === 'application/zip' ? basename(file.name) : undefined;
  await contents.add({ mediaType, filename, content });
  return contents;
}

function failed({ name }: InputFile, faults: readonly Issue[]): InputFile[] {
  return faults.length ? [{ name, faults, chunks: () => [] }] : [];
}

/** Each document in a holder is an input of its own, named like `inbox/4711.eml#order.xml`. */
async function documentsIn(file: InputFile, holder: Holder, limits: Limits): Promise<InputFile[]> {
  const { documents: all, skipped, issues = [] } = await unpack(file, holder, limits);
  const faults = issues.filter(isError);
  // A container that is still there could not be opened, and the faults say why.
  const documents = faults.length
    ? all.filter(({ content, encoding }) => readOpening(content, { encoding })?.name !== CONTAINER)
    : all;
  const others = listOf(skipped.map(quote), 'and');
  if (documents.length === 0 && faults.length === 0) {
    const lack =
      holder === 'message/rfc822'
        ? 'The mail has no XML attachment'
        : 'The archive has no XML file';
    throw refusal('empty-input', `${lack}${others && `, only ${others}`}.`);
  }
  const warnings = issues.filter((issue) => !isError(issue));
  if (others) warnings.push(valueIssue('unknown-message', `Not read: ${others}.`, [], 'warning'));
  await printDiagnostics({
    input: { name: file.name, chunks: () => [] },
    ok: true,
    issues: warnings,
  });

  // The sender chose the names, so they may repeat and may look like paths.
  const names = documents.map(({ filename = '' }) => filename.replace(/[/\\:\p{Cc}]/gu, '_'));
  const isNamed = names.every(Boolean) && new Set(names).size === names.length;
  const inputs = documents.map(({ content, encoding }, index) => ({
    name: `${file.name}#${isNamed ? names[index] : `${index + 1}.xml`}`,
    size: content.length,
    encoding,
    chunks: () => [content],
  }));
  return [...inputs, ...failed(file, faults)];
}

/** The XML documents at the paths given, with those in mails, zip archives and containers. */
export async function findDocuments(
  paths: readonly string[],
  limits?: Partial<Limits>,
): Promise<InputFile[]> {
  const inputs: InputFile[][] = [];
  for (const file of await findInputs(paths, ['xml', 'eml'])) {
    // A file that cannot be opened is reported when its turn comes.
    const kind = await kindOf(file).catch(() => undefined);
    try {
      if (kind === 'link') inputs.push([{ ...file, isLink: true }]);
      else inputs.push(kind ? await documentsIn(file, kind, resolveLimits(limits)) : [file]);
    } catch (error) {
      if (!(error instanceof BibwireError)) throw error;
      inputs.push(failed(file, error.issues));
    }
  }
  return inputs.flat();
}
