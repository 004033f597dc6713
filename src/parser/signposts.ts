export interface Signpost {
  readonly message: string;
  /** What to write instead. */
  readonly hint: string;
  /** Its uses hang together, as those of pointers do, so only the first in a script is reported. */
  readonly isSaidOnce?: boolean;
}

export const NO_BODY: Signpost = {
  message: 'This function has no body.',
  hint: 'Write `{ … }` in place of the `;`. To call a function, leave out the type before its name.',
};

/** The parts of C# that scripts do not have. */
export const SIGNPOSTS = {
  unsafe: {
    message: 'Pointers and `unsafe` code (`fixed`, `stackalloc`) are not supported.',
    hint: 'Use an array or a `List`, and `ref` parameters to change a variable.',
    isSaidOnce: true,
  },
  refLocal: {
    message: '`ref` variables and `ref` results are not supported.',
    hint: 'Use the variable itself. `ref` parameters do work.',
  },
} satisfies Record<string, Signpost>;

export type Feature = keyof typeof SIGNPOSTS;
