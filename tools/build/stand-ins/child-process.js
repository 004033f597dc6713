// commander needs this only for commands in files of their own, and it brings all of Node's networking along.
export const spawn = (...args) => process.getBuiltinModule('node:child_process').spawn(...args);
