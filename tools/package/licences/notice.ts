export interface Notice {
  readonly title: string;
  readonly text: string;
}

const RULE = '='.repeat(80);

/** One text file, with a list of its contents at the top. */
export function noticesAsText(notices: readonly Notice[]): string {
  const contents = notices.map(({ title }) => `  ${title}\n`).join('');
  const sections = notices.map(({ title, text }) => `${RULE}\n${title}\n${RULE}\n\n${text.trimEnd()}\n`);
  return [`The licences of all that this package holds:\n\n${contents}`, ...sections]
    .join('\n')
    .replaceAll('\r\n', '\n');
}
