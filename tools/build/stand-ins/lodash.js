// Chevrotain calls these for each part of the grammar, at every start. lodash's also handle paths, symbols and inherited
// keys, which it never passes, and take so long that V8 sets about optimising them.
export * from 'lodash-es';

export const assign = Object.assign;

export const has = (object, key) => object !== undefined && object !== null && Object.hasOwn(object, key);

export function pickBy(object, isWanted) {
  const picked = {};
  for (const key in object) if (isWanted(object[key])) picked[key] = object[key];
  return picked;
}
