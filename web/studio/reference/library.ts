// The pages of docs, parsed. The reference among them is written from the declarations by `npm run reference`.
import type { MarkedToken, Token, Tokens } from 'marked';

export const REFERENCE = 'reference/';
export const CONTENTS = `${REFERENCE}README.md`;

/** A newcomer's order. The other pages follow by title. */
const FIRST_PAGES = ['getting-started', 'studio', 'language', 'alerts-and-commands', 'handlers', 'recipes'];
const PAGES_FOR_DEVELOPERS = ['embedding', 'architecture', 'performance'];

export interface DocPage {
  readonly path: string;
  readonly title: string;
  readonly tokens: readonly Token[];
}

/** Something that can be searched for, and gone to. */
export interface Entry {
  readonly kind: 'type' | 'member' | 'row' | 'section';
  readonly page: DocPage;
  readonly anchor: string;
  readonly name: string;
  /** A member's type. */
  readonly owner?: string;
  readonly signature?: string;
  readonly text: string;
}

export interface Shelf {
  readonly title: string;
  readonly pages: readonly DocPage[];
}

export const known = (tokens: readonly Token[] = []): readonly MarkedToken[] => tokens as readonly MarkedToken[];

/** As GitHub makes it, which is what the pages' links count on. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

/** `link` as it is written on the page at `from`. */
export function resolveLink(link: string, from: string): string {
  const { pathname, hash } = new URL(link, `file:///${from}`);
  return decodeURIComponent(pathname.slice(1) + hash);
}

/** Where the name stands in a member's signature, which it follows a type in. A constructor's is its type's. */
export function nameIn(signature: string): { readonly name: string; readonly index: number } {
  const found = /(\w+)(?:<[^()]*>)?\(|\b(this)\[|(\w+)(?: \{ get; set; \})?$/.exec(signature);
  return { name: found?.[1] ?? found?.[2] ?? found?.[3] ?? '', index: found?.index ?? -1 };
}

export class Library {
  readonly pages = new Map<string, DocPage>();
  /** In the order of the shelves, so that a streamer's things come first. */
  readonly entries: Entry[] = [];
  readonly shelves: readonly Shelf[];
  /** Of each heading, and of each member and row in the reference. */
  readonly anchors = new Map<object, string>();
  readonly #typeLinks = new Map<string, string>();

  constructor(texts: Readonly<Record<string, string>>, parse: (markdown: string) => Token[]) {
    for (const [path, text] of Object.entries(texts)) {
      const tokens = parse(path.endsWith('.md') ? text : `# ${path}\n\n~~~~csharp\n${text}\n~~~~`);
      const heading = known(tokens).find((token) => token.type === 'heading');
      this.pages.set(path, { path, title: heading?.text.replaceAll('`', '') ?? path, tokens });
    }
    const [first, ...others] = this.#referenceShelves();
    this.shelves = [first, this.#manualShelf(), ...others];
    for (const page of this.shelves.flatMap(({ pages }) => pages)) this.#index(page);
  }

  linkToType(name: string): string | undefined {
    return this.#typeLinks.get(name);
  }

  /** As the reference's own contents have them: a heading, and then a list of links. */
  #referenceShelves(): Shelf[] {
    const tokens = known(this.pages.get(CONTENTS)?.tokens).filter(({ type }) => type !== 'space');
    return tokens.flatMap((token, index) => {
      if (token.type !== 'heading' || token.depth !== 2) return [];
      const links = [...tokens[index + 1].raw.matchAll(/\]\((.*?)\)/g)];
      return { title: token.text, pages: links.flatMap(([, link]) => this.pages.get(REFERENCE + link) ?? []) };
    });
  }

  #manualShelf(): Shelf {
    const rankOf = ({ path }: DocPage): number => {
      const name = path.replace('.md', '');
      if (FIRST_PAGES.includes(name)) return FIRST_PAGES.indexOf(name) - FIRST_PAGES.length;
      return PAGES_FOR_DEVELOPERS.indexOf(name) + 1;
    };
    const pages = [...this.pages.values()].filter(({ path }) => !path.includes('/'));
    return { title: 'Manual', pages: pages.sort((a, b) => rankOf(a) - rankOf(b) || a.title.localeCompare(b.title)) };
  }

  #index(page: DocPage): void {
    const isReference = page.path.startsWith(REFERENCE);
    const taken = new Map<string, number>();
    const add = (token: object, words: string, entry: Omit<Entry, 'page' | 'anchor'>): Entry => {
      const plain = anchorOf(words);
      const repeats = taken.get(plain) ?? 0;
      taken.set(plain, repeats + 1);
      const anchor = repeats > 0 ? `${plain}-${repeats}` : plain;
      this.anchors.set(token, anchor);
      this.entries.push({ ...entry, page, anchor });
      return this.entries[this.entries.length - 1];
    };

    let owner = '';
    const tokens = known(page.tokens);
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'heading') {
        const isType = isReference && token.depth > 1;
        const name = token.text.replaceAll('`', '');
        const text = textAfter(tokens, index, isReference);
        const { anchor } = add(token, token.text, { kind: isType ? 'type' : 'section', name, text });
        owner = name.replace(/<.*/, '');
        if (isType && !this.#typeLinks.has(owner)) this.#typeLinks.set(owner, `${page.path}#${anchor}`);
      } else if (isReference && token.type === 'list') {
        for (const item of token.items) {
          const [, signature = '', text = ''] = /^`(.*?)`(?:, `.*?`)*: (.*)/s.exec(item.text) ?? [];
          const { name } = nameIn(signature);
          add(item, `${owner} ${name}`, { kind: 'member', name, owner, signature, text });
        }
      } else if (isReference && token.type === 'table') {
        for (const row of token.rows) add(row, row[0].text, { kind: 'row', ...describeRow(row) });
      }
    }
  }
}

/** Up to the next heading. In the reference, members and rows are entries of their own. */
function textAfter(tokens: readonly MarkedToken[], heading: number, isReference: boolean): string {
  const next = tokens.findIndex(({ type }, index) => index > heading && type === 'heading');
  const section = tokens.slice(heading + 1, next < 0 ? undefined : next);
  const texts = section.filter(({ type }) => !isReference || type === 'paragraph').map(({ raw }) => raw);
  return texts
    .join(' ')
    .replace(/!?\[([^\]]*)\]\([^)\s]*\)|\*\*|```\w*|-{3,}|\|/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

function describeRow([first, ...others]: readonly Tokens.TableCell[]): Pick<Entry, 'name' | 'text'> {
  const sentencesFirst = others
    .map(({ text }) => text)
    .sort((a, b) => Number(b.endsWith('.')) - Number(a.endsWith('.')));
  return { name: first.text.replaceAll('`', ''), text: sentencesFirst.join(' ') };
}
