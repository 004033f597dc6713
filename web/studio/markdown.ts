// A file of its own in the build, which is loaded when the Reference page is first opened.
export { lexer } from 'marked';
