import { basename, dirname, resolve } from 'node:path';
import type { AtRule, Container, Node } from 'postcss';
import { type Diagnostic, error, type Location, warning } from '../diagnostics/diagnostic.js';
import { didYouMean, show } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import type { FileSystem } from '../read/file-system.js';
import { decode } from '../read/files/decode.js';
import { projectPath, unreadable } from '../read/files/find.js';
import { startOf } from '../read/files/location.js';
import { findImport, type Import, parseImport, REMOTE, TAILWIND } from './imports.js';
import { type ParsedFile, parseCss } from './parse.js';
import type { Stylesheet } from './stylesheet.js';

export interface SourceOptions {
  /** Places are given from here. */
  root: string;
  fs: FileSystem;
  /** Whether `@import` is followed. */
  imports: boolean;
  /** Rewrites what an import names, as a bundler's aliases do. */
  alias?: (target: string) => string;
}

/** A file at one place in the tree of imports. */
export interface Source extends ParsedFile {
  /** `source` is unset for Tailwind itself, and for what was not read. */
  imports: Map<Node, Import & { source?: Source }>;
}

function importsIn(root: Container): AtRule[] {
  const found: AtRule[] = [];
  root.walkAtRules(/^(?:import|reference)$/i, (node) => void found.push(node));
  return found;
}

/** Reads a stylesheet and all that it imports, noting files, URLs and faults in `sheet`. */
export class SourceReader {
  private readonly open: string[] = [];
  private reads = 0;
  private bytes = 0;

  constructor(
    private readonly sheet: Stylesheet,
    private readonly options: SourceOptions,
  ) {}

  readFile(path: string): Source | undefined {
    const { fs, root } = this.options;
    const name = projectPath(root, path);
    let text: string;
    try {
      this.bytes += fs.stat(path)?.size ?? 0;
      if (++this.reads > LIMITS.stylesheetImports || this.bytes > LIMITS.stylesheetBytes) return this.tooMuch(name);
      text = decode(fs.read(path)).text;
    } catch (thrown) {
      return this.report({ ...unreadable(name, thrown), hint: 'Check its permissions.' });
    }
    if (!this.sheet.files.includes(path)) this.sheet.files.push(path);
    return this.readText(text, fs.realPath(path), name);
  }

  /** `path` is where its imports start from, and `name` what messages call it. */
  readText(text: string, path: string, name: string): Source | undefined {
    const parsed = parseCss(name, text);
    if ('severity' in parsed) return this.report(parsed);
    const source: Source = { ...parsed, imports: new Map() };
    this.open.push(path);
    for (const node of importsIn(parsed.root)) {
      const [found, location] = [parseImport(node.params), parsed.locate(node)];
      if (found) source.imports.set(node, { ...found, source: this.follow(found, path, location) });
      else {
        const hint = `Put the path in quotes: @${node.name} "./theme.css";`;
        this.report(error('syntax', `This @${node.name} names no file.`, { hint, location }));
      }
    }
    this.open.pop();
    return source;
  }

  private follow({ target, prefix }: Import, importer: string, location: Location): Source | undefined {
    const { sheet, options } = this;
    if (prefix) sheet.prefix = prefix;
    if (TAILWIND.test(target)) sheet.tailwind ??= { location };
    else if (REMOTE.test(target)) sheet.remote.push({ url: target, location });
    else if (options.imports) return this.readImport(target, importer, location);
    return undefined;
  }

  private readImport(target: string, importer: string, location: Location): Source | undefined {
    const { fs, root, alias } = this.options;
    let path: string | undefined;
    try {
      path = findImport(alias?.(target) ?? target, importer, root, fs);
    } catch (thrown) {
      return this.report({
        ...unreadable(show(target), thrown),
        hint: 'Check the path and its permissions.',
        location,
      });
    }
    if (!path) return this.report(this.notFound(target, importer, location));
    if (!this.open.includes(fs.realPath(path))) return this.readFile(path);
    const circle = [...this.open.slice(this.open.indexOf(fs.realPath(path))), path];
    const names = circle.map((file) => projectPath(root, file)).join(' -> ');
    const hint = 'Remove this import. It is skipped here, but Tailwind fails on it.';
    return this.report(warning('circular-import', `The imports go in a circle: ${names}.`, { hint, location }));
  }

  private notFound(target: string, importer: string, location: Location): Diagnostic {
    const { fs } = this.options;
    const folder = dirname(resolve(dirname(importer), target));
    const beside = fs.stat(folder)?.kind === 'folder' ? fs.list(folder).filter((name) => name.endsWith('.css')) : [];
    const advice = /^[./]/.test(target)
      ? `Paths start from the folder of ${location.file}.`
      : 'If it is a package, install it. If it is an alias of your bundler, write a relative path.';
    const hint = didYouMean(basename(target), beside) + advice;
    return error('missing-import', `The import ${show(target)} was not found.`, { hint, location });
  }

  private tooMuch(name: string): undefined {
    if (this.sheet.diagnostics.some(({ code }) => code === 'limit')) return undefined;
    const most = `${LIMITS.stylesheetImports} imports or ${LIMITS.stylesheetBytes / 2 ** 20} MB`;
    const hint = 'Name the stylesheet that holds the theme, not a bundle, and import each file once.';
    return this.report(error('limit', `The stylesheet has more than ${most}.`, { hint, location: startOf(name) }));
  }

  private report(diagnostic: Diagnostic): undefined {
    this.sheet.diagnostics.push(diagnostic);
    return undefined;
  }
}
