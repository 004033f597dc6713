import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/ may import only those before it. */
const LANGUAGE_LAYERS = [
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
];
const LAYERS = [...LANGUAGE_LAYERS, 'host', 'cli'];

function layerRules(layer, position) {
  const patterns = LAYERS.slice(position + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `Imports point one way: ${layer} must not know ${later}.`,
  }));
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (LANGUAGE_LAYERS.includes(layer)) {
    const message = 'The language knows nothing of Node, Twitch or OBS.';
    patterns.push({ regex: '^(node:|@twurple/|obs-websocket-js)', message });
    rules['no-restricted-globals'] = ['error', ...['process', 'Buffer', 'console'].map((name) => ({ name, message }))];
  }
  return { files: [`src/${layer}/**`], rules };
}

export default typescript.config(
  { ignores: ['dist/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'web/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['web/**'], languageOptions: { globals: globals.browser } },
  LAYERS.map(layerRules),
);
