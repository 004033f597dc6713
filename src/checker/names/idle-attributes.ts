// The attributes of .NET that speak only to compilers, debuggers and reflection. They are accepted and not read.
import { adviseClosest } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Context } from '../context/context.js';
import { namesakesOf } from './type-lookup.js';
import { reportSignpost } from './type-names.js';

const IDLE = `
  AllowNull AttributeUsage Browsable Category CLSCompliant CollectionBuilder CompilerGenerated ComVisible
  ConstantExpected DataContract DataMember DebuggerBrowsable DebuggerDisplay DebuggerHidden DebuggerNonUserCode
  DebuggerStepperBoundary DebuggerStepThrough DebuggerTypeProxy Description DisallowNull Display DisplayName
  DoesNotReturn DoesNotReturnIf DynamicallyAccessedMembers EditorBrowsable EnumeratorCancellation
  ExcludeFromCodeCoverage Experimental GeneratedCode Guid ImmutableObject In InternalsVisibleTo Localizable MaybeNull
  MaybeNullWhen MemberNotNull MemberNotNullWhen MethodImpl MTAThread NonSerialized NotNull NotNullIfNotNull NotNullWhen
  Obsolete Out Pure ReadOnly RequiresDynamicCode RequiresUnreferencedCode Serializable SetsRequiredMembers
  SkipLocalsInit StackTraceHidden STAThread StringSyntax StructLayout SupportedOSPlatform SuppressMessage ThreadStatic
  UnconditionalSuppressMessage UnscopedRef UnsupportedOSPlatform
  AssemblyCompany AssemblyConfiguration AssemblyCopyright AssemblyCulture AssemblyDescription AssemblyFileVersion
  AssemblyInformationalVersion AssemblyMetadata AssemblyProduct AssemblyTitle AssemblyTrademark AssemblyVersion
  NeutralResourcesLanguage`;

/** Only a validator reads these. At the top level they would look like rules that the bot enforces. */
const IDLE_IN_CLASSES = 'EmailAddress Key MaxLength MinLength Range RegularExpression Required StringLength Url';

const namesIn = (list: string): string[] => list.trim().split(/\s+/);

export const idleAttributeNames = (): readonly string[] => namesIn(IDLE);

/** `Obsolete`, for both `[Obsolete]` and `[ObsoleteAttribute]`. */
export const shortNameOf = ({ name }: Pick<Syntax.Attribute, 'name'>): string =>
  name.text.replace(/(?<=.)Attribute$/, '');

export function isIdleAttribute(context: Context, name: Syntax.Name): boolean {
  const short = shortNameOf({ name });
  if (namesIn(IDLE).includes(short)) return true;
  if (context.at.container.type && namesIn(IDLE_IN_CLASSES).includes(short)) return true;
  return namesakesOf(context, `${short}Attribute`).length > 0;
}

/** For a place where no attribute of the library belongs. `place` ends the sentence "It has no meaning …". */
export function requireIdle(context: Context, attributes: readonly Syntax.Attribute[], place: string): void {
  for (const attribute of attributes) {
    const { name } = attribute;
    if (isIdleAttribute(context, name)) continue;
    const short = shortNameOf(attribute);
    if (context.registry.findType(`${short}Attribute`, 0)) {
      const hint = 'Put it before the declaration that it is for, outside any function.';
      context.error('misplaced-attribute', name.span, `\`[${name.text}]\` has no meaning ${place}.`, hint);
    } else if (!reportSignpost(context, `${short}Attribute`, name)) {
      const hint = adviseClosest({ text: short, span: name.span }, idleAttributeNames()) ?? 'Remove it.';
      context.error('unknown-attribute', name.span, `There is no attribute named \`${name.text}\`.`, hint);
    }
  }
}
