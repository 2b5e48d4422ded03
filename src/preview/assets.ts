import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A script for browsers, as the build bundled it. */
export function browserScript(name: 'explorer' | 'panel'): string {
  // The package's own name finds its root from the source and from any piece of the bundle.
  const root = dirname(createRequire(import.meta.url).resolve('synapse-tokens/package.json'));
  return readFileSync(join(root, 'dist/browser', `${name}.js`), 'utf8');
}

/** The explorer's page. It loads `explorer.js`, and that the data: from a server, or from the scripts of an export. */
export function explorerHtml(source: 'server' | 'export' = 'server'): string {
  // The policy is what keeps a `url()` in a token from being fetched.
  const reach = source === 'server' ? "script-src 'self'; connect-src 'self'" : "script-src 'self' file:";
  return `<!doctype html>
<html lang="en" data-source="${source}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${reach}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Design tokens</title>
<link rel="icon" href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Ccircle cx='5.5' cy='8' r='5' fill='%236366f1'/%3E%3Ccircle cx='10.5' cy='8' r='5' fill='%2314b8a6' opacity='.8'/%3E%3C/svg%3E">
<body>
<noscript>This page needs JavaScript.</noscript>
<script src="explorer.js"></script>
</body>
</html>
`;
}
