// Which imports src/ may have. Paths are relative to src/, with forward slashes.

/** In each of these folders, an entry imports only those before it. */
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  '': [
    'diagnostics',
    'lexer',
    'parser',
    'runtime',
    'types',
    'checker',
    'interpreter',
    'stdlib',
    'engine',
    'editor',
    'host',
    'cli',
  ],
  'host/': ['base', 'core', 'features', 'bot', 'tools'],
};

/** A grammar's rules call each other. */
const RECURSIVE = 'parser/grammar/';
/** Stands for the files that are straight inside a folder, which count as one more folder beside the others. */
const OWN_FILES = '*';

export type Import = readonly [from: string, to: string];

interface Crossing {
  readonly folder: string;
  readonly from: string;
  readonly to: string;
  readonly example: string;
}

/** An import, seen from the deepest folder that holds both files. */
function crossingOf([from, to]: Import): Crossing {
  const [source, target] = [from, to].map((path) => [...path.split('/').slice(0, -1), OWN_FILES]);
  let depth = 0;
  while (source[depth] === target[depth] && source[depth] !== OWN_FILES) depth++;
  const folder = source
    .slice(0, depth)
    .map((name) => `${name}/`)
    .join('');
  return { folder, from: source[depth], to: target[depth], example: `${from} imports ${to}` };
}

function layerMistake({ folder, from, to, example }: Crossing): string[] {
  const layers = LAYERS[folder];
  if (!layers || from === OWN_FILES) return [];
  const isDownward = layers.includes(to) && layers.indexOf(to) < layers.indexOf(from);
  return isDownward ? [] : [`${example}, but ${folder}${from} must not know ${folder}${to}.`];
}

/** The crossings that lead from an entry to the goal, if any do. */
function wayBetween(
  from: string,
  goal: string,
  crossings: readonly Crossing[],
  seen = new Set<string>(),
): Crossing[] | undefined {
  if (from === goal) return [];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of crossings.filter((crossing) => crossing.from === from)) {
    const rest = wayBetween(next.to, goal, crossings, seen);
    if (rest) return [next, ...rest];
  }
  return undefined;
}

export function mistakesIn(imports: readonly Import[]): string[] {
  const between = imports
    .filter(([from, to]) => !(from.startsWith(RECURSIVE) && to.startsWith('parser/')))
    .map(crossingOf)
    .filter(({ from, to }) => from !== to);
  const crossings = [...new Map(between.map((one) => [`${one.folder} ${one.from} ${one.to}`, one])).values()];
  const circles = crossings.flatMap((first) => {
    const back = wayBetween(
      first.to,
      first.from,
      crossings.filter(({ folder }) => folder === first.folder),
    );
    return back
      ? [
          `A circle of folders:\n  ${[first, ...back]
            .map(({ example }) => example)
            .sort()
            .join('\n  ')}`,
        ]
      : [];
  });
  return [...crossings.flatMap(layerMistake), ...new Set(circles)];
}
