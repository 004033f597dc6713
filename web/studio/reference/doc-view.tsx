// A page of docs. Each token becomes an element of ours, so no HTML is taken from a file.
import type { Token, Tokens } from 'marked';
import { type ComponentChildren, h, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { colouredPieces } from '../editor/language.js';
import { fetchFile } from '../state/api.js';
import { CONTENTS, type DocPage, known, type Library, nameIn, REFERENCE, resolveLink } from './library.js';
import { ManualLink } from './place.js';

interface Scene {
  readonly library: Library;
  readonly page: DocPage;
}

/** Like all that the studio shows, it needs the token, which an `<img>` cannot send. */
function Picture({ path, description }: { path: string; description: string }): VNode {
  const [source, setSource] = useState<string>();
  useEffect(() => {
    const reader = new FileReader();
    reader.onload = () => setSource(String(reader.result));
    // Its description stays in its place.
    fetchFile('readManualImage', { path }).then(
      (picture) => reader.readAsDataURL(picture),
      () => {},
    );
  }, [path]);
  return <img src={source} alt={description} />;
}

function linkOf({ href, tokens }: Tokens.Link, scene: Scene): ComponentChildren {
  const words = shown(tokens, scene, false);
  if (href.startsWith('https://')) {
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {words}
      </a>
    );
  }
  const link = URL.canParse(href) ? '' : resolveLink(href, scene.page.path);
  return scene.library.pages.has(link.split('#')[0]) ? <ManualLink to={link}>{words}</ManualLink> : words;
}

/** Links the types in a signature. A member can have a type's name, as `Pause` has. */
function withTypeLinks(code: string, { library, page }: Scene): ComponentChildren {
  const isSignature = /\S \S/.test(code.replaceAll(', ', '')) && !/^(?:new|extern) /.test(code);
  const memberAt = isSignature ? nameIn(code).index : -1;
  const names = page.path === CONTENTS ? /((?<![\w.])\w+)/ : /((?<![\w."])[A-Z]\w+)/;
  let at = 0;
  return code.split(names).map((piece, index) => {
    const link = index % 2 === 1 && at !== memberAt && library.linkToType(piece);
    at += piece.length;
    return link ? <ManualLink to={link}>{piece}</ManualLink> : piece;
  });
}

function tableOf({ header, rows }: Tokens.Table, scene: Scene): VNode {
  const cellsOf = (tag: string, row: Tokens.TableCell[]): VNode[] =>
    row.map(({ tokens }) => h(tag, null, shown(tokens, scene)));
  return (
    <table class="card">
      <thead>
        <tr>{cellsOf('th', header)}</tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr data-anchor={scene.library.anchors.get(row)}>{cellsOf('td', row)}</tr>
        ))}
      </tbody>
    </table>
  );
}

function codeOf({ lang, text }: Tokens.Code): VNode {
  const pieces = lang === 'csharp' ? colouredPieces(text) : [{ text, classes: '' }];
  return <pre>{pieces.map(({ text, classes }) => (classes ? <span class={classes}>{text}</span> : text))}</pre>;
}

function shown(tokens: readonly Token[] | undefined, scene: Scene, linksTypes = true): ComponentChildren {
  const { library, page } = scene;
  return known(tokens).map((token) => {
    const anchored = { 'data-anchor': library.anchors.get(token) };
    switch (token.type) {
      case 'heading':
        // The studio's own headings come first.
        return h(`h${Math.min(token.depth + 2, 6)}`, anchored, shown(token.tokens, scene, false));
      case 'paragraph':
        return <p>{shown(token.tokens, scene)}</p>;
      case 'list':
        return h(token.ordered ? 'ol' : 'ul', { start: token.start || undefined }, shown(token.items, scene));
      case 'list_item':
        return <li {...anchored}>{shown(token.tokens, scene)}</li>;
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
      case 'br':
      case 'hr':
        return h(token.type, null, 'tokens' in token ? shown(token.tokens, scene, linksTypes) : undefined);
      case 'table':
        return tableOf(token, scene);
      case 'code':
        return codeOf(token);
      case 'codespan':
        return (
          <code>{linksTypes && page.path.startsWith(REFERENCE) ? withTypeLinks(token.text, scene) : token.text}</code>
        );
      case 'link':
        return linkOf(token, scene);
      case 'image':
        return <Picture path={resolveLink(token.href, page.path)} description={token.text} />;
      case 'text':
        return token.tokens ? shown(token.tokens, scene, linksTypes) : token.text;
      case 'escape':
        return token.text;
      case 'html':
        return token.raw.startsWith('<!--') ? null : token.raw;
      default:
        return null;
    }
  });
}

export function DocView(scene: Scene): VNode {
  return <>{shown(scene.page.tokens, scene)}</>;
}
