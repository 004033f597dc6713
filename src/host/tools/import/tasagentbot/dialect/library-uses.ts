// Members that do something else in TASagentBot. Each fix's title says what it did, for the report.
import type { Call } from '../../../../../checker/tree/tree.js';
import { certainFix, type Fix, insert } from '../../../../../diagnostics/fix.js';
import { isDepletable, isLibraryType, isNew, TypedCode } from './typed-code.js';

/** There, an `object` fits any parameter. These are the checker's own fixes. */
export function objectCastFixes(text: string): Fix[] {
  const code = new TypedCode(text);
  return code.script.diagnostics.flatMap(({ code: kind, message, span, fix }) => {
    if (kind !== 'type-mismatch' || !fix || !/his is an `object`/.test(message)) return [];
    return { ...fix, title: `${code.quote(span)} is an \`object\`, so it is now c${fix.title.slice(1)}.` };
  });
}

function onlyWhatIsLeft(code: TypedCode, call: Call): Fix | undefined {
  const title = 'A depletable now gives `GetAvailable()`, since only what is left counted there.';
  const { name } = call.method;
  if (name === 'Contains' && isDepletable(call.receiver)) {
    const node = code.written(call.span)?.node;
    const member = node?.kind === 'call' && node.callee.kind === 'member' ? node.callee.name : undefined;
    return member && certainFix(title, insert(member.span.start, 'GetAvailable().'));
  }
  const fillsList =
    isNew(call, 'List') || (/^(?:Add|Insert)Range$/.test(name) && isLibraryType(call.receiverType, 'List'));
  const items = call.arguments.at(-1);
  const edits = fillsList && isDepletable(items) && code.written(items.span)?.followedBy('.GetAvailable()');
  return edits ? certainFix(title, ...edits) : undefined;
}

function firstAsHead(code: TypedCode, call: Call): Fix | undefined {
  if (!isNew(call, 'RingBuffer') || call.arguments.length !== 2) return undefined;
  const edits = code.written(call.arguments[0].span)?.wrapped('Enumerable.Reverse(', ')');
  return edits && certainFix("A `RingBuffer`'s items are now reversed, so that the first is still its head.", ...edits);
}

/** Writes out the value that a member starts with there, unless the script gives one. */
function firstValue(code: TypedCode, call: Call, typeName: string, member: string, value: string): Fix | undefined {
  const node = isNew(call, typeName) && call.arguments.length === 0 ? code.written(call.span)?.node : undefined;
  if (node?.kind !== 'new') return undefined;
  const { initializer, span } = node;
  if (initializer?.elements.some((one) => one.kind === 'memberInitializer' && one.name.text === member))
    return undefined;
  const setting = `${member} = ${value}`;
  const edit = initializer ? insert(initializer.span.start + 1, ` ${setting},`) : insert(span.end, ` { ${setting} }`);
  return certainFix(`\`new ${typeName}()\` now says \`${setting}\`.`, edit);
}

export function libraryFixes(text: string): Fix[] {
  const code = new TypedCode(text);
  const calls = new Map(
    code.expressions
      .filter((node) => node.kind === 'call')
      .map((call) => [`${call.span.start} ${call.span.end} ${call.method.name}`, call]),
  );
  return [...calls.values()].flatMap(
    (call) =>
      onlyWhatIsLeft(code, call) ??
      firstAsHead(code, call) ??
      firstValue(code, call, 'Pause', 'PauseDurationMS', '1000') ??
      firstValue(code, call, 'Cheer', 'MeetsTTSThreshold', 'true') ??
      [],
  );
}
