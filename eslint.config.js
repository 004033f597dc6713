import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { closedFactories } from './tools/closed-factories.js';

const LANGUAGE = 'src/{diagnostics,lexer,parser,runtime,types,checker,interpreter,stdlib,engine,editor}/**';
const message = 'The language knows nothing of Node, Twitch or OBS.';
const ABOUT_COPYING = 'On Windows, Node 22 garbles a path that has an accent in it.';

export default typescript.config(
  { ignores: ['dist/', 'my-bot/'] },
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
  {
    files: ['src/**'],
    rules: { 'no-restricted-imports': ['error', { name: 'node:fs', importNames: ['cpSync'], message: ABOUT_COPYING }] },
  },
  {
    files: ['src/interpreter/**'],
    plugins: { tascript: { rules: { 'closed-factories': closedFactories } } },
    rules: { 'tascript/closed-factories': 'error' },
  },
  { files: ['web/**'], languageOptions: { globals: globals.browser } },
  {
    files: [LANGUAGE],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(node:|@twurple/|obs-websocket-js)', message }] }],
      'no-restricted-globals': ['error', ...['process', 'Buffer', 'console'].map((name) => ({ name, message }))],
    },
  },
);
