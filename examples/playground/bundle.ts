import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Metafile } from 'esbuild';

const PAGE = fileURLToPath(new URL('page', import.meta.url));

export interface Site {
  /** The whole page, with its script and its styles inside. */
  readonly html: string;
  /** The licences of the packages in the script, which must go with a copy of it. */
  readonly licences: string;
}

/** Only this script may run, and nothing may be fetched or sent. CodeMirror writes inline styles. */
function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

function licencesOf({ inputs }: Metafile): string {
  const packages = Object.keys(inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [join(PAGE, '../../..'), ...new Set(packages)]
    .map((folder) => {
      const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
      const { name, license }: Record<string, string> = JSON.parse(read('package.json'));
      const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      return [`== ${name} (${license}) ==\n`, ...texts.map(read)].join('\n');
    })
    .join('\n');
}

export async function bundle(): Promise<Site> {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(PAGE, 'main.ts')],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logOverride: { 'ignored-bare-import': 'silent' },
  });
  // esbuild escapes `</script`, but `<!--` too can change where a browser ends the script.
  const script = outputFiles.map(({ text }) => text.replaceAll('<!--', '\\x3c!--')).join('');
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`,
    style: `<style>${readFileSync(join(PAGE, 'style.css'), 'utf8')}</style>`,
    script: `<script>${script}</script>`,
  };
  const html = readFileSync(join(PAGE, 'index.html'), 'utf8').replace(
    /<!-- (\w+) -->/g,
    (comment: string, name: string) => parts[name] ?? comment,
  );
  return { html, licences: licencesOf(metafile) };
}
