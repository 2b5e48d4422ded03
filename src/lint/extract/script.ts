import { type ParserOptions, type ParserPlugin, parse, parseExpression } from '@babel/parser';
import type { ImportDeclaration, JSXAttribute, Node } from '@babel/types';
import { messageOf } from '../../diagnostics/diagnostic.js';
import { ClassValues, type Piece } from './class-values.js';
import { APART, type Range, type Source } from './source.js';
import { childrenOf, declare, dottedName, keyName, rangeOf, type Scope, scopeWithin } from './syntax-tree.js';
import { classValuesOf, isRecipe } from './variants.js';

const CLASS_LIST_CALL = /\.classList\.(?:add|remove|replace|toggle)$/;

/** The syntaxes to try in turn. In TypeScript without JSX, `<T>x` is a cast. */
function syntaxesOf(language: string): ParserPlugin[][] {
  if (/ts$|^typescript$/.test(language)) return [['typescript'], ['typescript', 'jsx']];
  return language === 'tsx' ? [['typescript', 'jsx']] : [['jsx'], ['typescript', 'jsx'], ['flow', 'jsx']];
}

/** Reads the scripts and expressions of one file, which share their top-level names. */
export class Scripts {
  private readonly top: Scope = { bindings: new Map() };
  private readonly values: ClassValues;
  /** The class functions by the names that this file has for them. */
  private readonly functions: Map<string, string>;
  /** Where the last recipe ends. Within it, an object under `class` has slots for keys, not classes. */
  private recipeEnd = 0;

  constructor(private readonly source: Source) {
    this.values = new ClassValues(source);
    this.functions = new Map(source.names.classFunctions.map((name) => [name, name]));
  }

  readProgram(range: Range, language: string, code = this.source.slice(range)): void {
    const file = this.parse(parse, code, range.start, language, true);
    if (!file) return;
    declare(file.program.body, this.top);
    for (const statement of file.program.body) if (statement.type === 'ImportDeclaration') this.addAliases(statement);
    this.visit(file.program, this.top);
  }

  /** Finds the class functions and JSX in an expression. One that need not be JavaScript is no fault if it is not. */
  readExpression(code: string, start: number, mustParse: boolean): Node | undefined {
    const node = code.trim() ? this.parse(parseExpression, code, start, 'tsx', mustParse) : undefined;
    if (node) this.visit(node, this.top);
    return node;
  }

  /** The value of a class attribute in markup. */
  readClasses(pieces: readonly Piece[]): void {
    this.values.readJoined(pieces, this.top, APART, false);
  }

  private parse<T extends { comments?: readonly { start?: number; end?: number }[] | null }>(
    parser: (code: string, options: ParserOptions) => T,
    code: string,
    startIndex: number,
    language: string,
    mustParse: boolean,
  ): T | undefined {
    this.recipeEnd = 0;
    let fault: { offset: number; cause: string } | undefined;
    for (const syntax of syntaxesOf(language)) {
      try {
        const tree = parser(code, {
          sourceType: 'module',
          startIndex,
          // A name that is declared twice, or a `return` in Astro's frontmatter, hides no class.
          errorRecovery: true,
          attachComment: false,
          plugins: [...syntax, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
        });
        for (const { start = 0, end = 0 } of tree.comments ?? []) this.source.comments.push({ start, end });
        return tree;
      } catch (thrown) {
        const offset = (thrown as { loc?: { index: number } }).loc?.index ?? startIndex;
        if (!fault || offset > fault.offset)
          fault = { offset, cause: messageOf(thrown).replace(/\.? \(\d+:\d+\)$/, '') };
      }
    }
    if (fault && mustParse) this.source.faults.push(fault);
    return undefined;
  }

  /** `import { clsx as cx }`, and the default export of a package that is named after its function. */
  private addAliases({ specifiers, source: { value: from } }: ImportDeclaration): void {
    for (const specifier of specifiers) {
      const original = this.source.names.classFunctions.find((name) =>
        specifier.type === 'ImportSpecifier'
          ? name === keyName(specifier.imported, false)
          : name.toLowerCase() === from,
      );
      if (original) this.functions.set(specifier.local.name, original);
    }
  }

  private visit(node: Node, outer: Scope): void {
    this.inspect(node, outer);
    const scope = scopeWithin(node, outer);
    for (const child of childrenOf(node)) this.visit(child, scope);
  }

  private inspect(node: Node, scope: Scope): void {
    const { names, constructs } = this.source;
    switch (node.type) {
      case 'JSXOpeningElement':
        constructs.push(rangeOf(node));
        break;
      case 'JSXAttribute':
        this.readAttribute(node, scope);
        break;
      case 'CallExpression':
      case 'OptionalCallExpression':
        this.readCall(node, dottedName(node.callee), node.arguments, scope);
        break;
      case 'TaggedTemplateExpression':
        this.readCall(node, dottedName(node.tag), [node.quasi], scope);
        break;
      // Props that are passed as an object, as to `createElement`.
      case 'ObjectProperty':
        if (node.value.type === 'ObjectExpression' && rangeOf(node).start < this.recipeEnd) break;
        if (names.classAttributes.includes(keyName(node.key, node.computed) ?? '')) this.values.read(node.value, scope);
        break;
      case 'AssignmentExpression':
        if (dottedName(node.left).endsWith('.className')) this.values.read(node.right, scope);
    }
  }

  private readAttribute(attribute: JSXAttribute, scope: Scope): void {
    const { source } = this;
    const { value } = attribute;
    const name = source.slice(rangeOf(attribute.name));
    if (!value || (name !== 'class:list' && !source.names.classAttributes.includes(name))) return;
    source.constructs.push(rangeOf(attribute));
    if (value.type === 'StringLiteral') source.addWords(rangeOf(value, 1));
    else this.values.read(value, scope);
  }

  private readCall(call: Node, name: string, values: readonly Node[], scope: Scope): void {
    const original = this.functions.get(name) ?? this.functions.get(name.slice(name.lastIndexOf('.') + 1));
    if (original === undefined && !CLASS_LIST_CALL.test(name)) return;
    this.source.constructs.push(rangeOf(call));
    for (const value of values) {
      if (!isRecipe([value, scope], original === 'cva' || original === 'tv')) this.values.read(value, scope);
      else this.readRecipe(value, scope);
    }
  }

  private readRecipe(recipe: Node, scope: Scope): void {
    for (const [value, where] of classValuesOf([recipe, scope])) this.values.read(value, where);
    this.recipeEnd = rangeOf(recipe).end;
  }
}
