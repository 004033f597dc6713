// Every drawing member, given values that a slip in a script can produce, works or throws an exception of .NET's.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { CANVAS_TYPES } from '../../../../src/host/features/canvas/feature.js';
import { createHostRegistry } from '../../../../src/host/bot/host-library.js';
import { CONSTRUCTOR } from '../../../../src/types/members.js';
import { drawingBot } from './drawing.js';

const test = suite('canvas, odd values');
const registry = createHostRegistry();

const NUMBERS = ['2', '0', '-3', '1e30', '1e300', 'NaN', 'double.PositiveInfinity'];
const TEXTS = ['"red"', '""', '"\\0\\ud800 \\n"', '"9px"', '"constructor"', '"0px __proto__"', '"1e9px"'];

/** `n` and `s` stand for the round's number and text. */
const SAMPLES = {
  double: 'n',
  int: '(int)Math.Clamp(n, -3, 9)',
  bool: 'true',
  string: 's',
  'double[]': 'new[] { n, n }',
  'int[]': 'new[] { (int)Math.Clamp(n, -3, 9) }',
  'IEnumerable<double>': 'new List<double> { n }',
  Length: '(Length)n',
  Point: 'new Point(n, n)',
  Rectangle: 'new Rectangle(n, 0, n, 20)',
  Matrix: 'new Matrix(n, 0, 0, n, n, 0)',
  CanvasContext: 'ctx',
  Path2D: 'Shape(n)',
  Paint: '(Paint)"red"',
  CanvasGradient: 'ctx.CreateLinearGradient(0, 0, 9, 9)',
  CanvasPattern: 'ctx.CreatePattern(new Canvas(2, 2))',
  Image: 'new Canvas(2, 2)',
  Canvas: 'new Canvas(2, 2)',
  ImageData: 'new ImageData(2, 2)',
  TextMetrics: 'ctx.MeasureText(s, n)',
  Icon: 'icon',
  StyledText: 'new StyledText("a b")',
  FittedImage: 'new FittedImage(new Canvas(2, 2))',
  BarGraph: 'Graph(n)',
};
const HELPERS = `
  Path2D Shape(double n) { var path = new Path2D(); path.Rect(0, 0, 9, 9); path.LineTo(n, 5); return path; }
  BarGraph Graph(double n) { var graph = new BarGraph(); graph.Add(n); graph.Add(1); return graph; }`;

const sampleOf = (type) => SAMPLES[String(type.nonNullable)] ?? `new ${type}()`;

function usesOf(type, member) {
  const target = member.isStatic ? String(type) : 'it';
  if (member.kind === 'property') {
    const read = `object read = ${target}.${member.name};`;
    return member.setter ? `it.${member.name} = ${sampleOf(member.type)}; ${read}` : read;
  }
  const args = member.parameters.map((parameter) => sampleOf(parameter.type)).join(', ');
  if (member.name === CONSTRUCTOR) return `new ${type}(${args});`;
  return /^[A-Z]\w+$/.test(member.name) ? `${target}.${member.name}(${args});` : [];
}

for (const type of CANVAS_TYPES.filter(({ definition }) => !definition.options.attribute)) {
  test(String(type), async () => {
    const table = registry.membersOf(type.definition);
    const uses = table.names().flatMap((name) => table.named(name).flatMap((member) => usesOf(type, member)));
    const show = table.names().includes('Render') ? 'it.Render(ctx, rect);' : 'ctx.Stroke(); ctx.FillText("a", 0, 9);';
    const tries = uses.map(
      (use) => `try { var it = ${sampleOf(type)}; ${use} ${show} } catch (Exception) { } ctx.Reset();`,
    );
    const { bot, effects } = drawingBot({
      'tas.toml': '[limits]\nseconds = 60',
      'scripts/canvas/it.tas': `double[] numbers = { ${NUMBERS} }; string[] texts = { ${TEXTS} }; ${HELPERS}
        [IconSize(20, 20)] void Draw(CanvasContext ctx, Rectangle rect, Icon icon, string round) {
          double n = numbers[int.Parse(round)]; string s = texts[int.Parse(round)];
          ${tries.map((one) => one.replace('ctx.Reset();', 'ctx.GetImageData(0, 0, 1, 1); ctx.Reset();')).join('\n')} }`,
    });
    for (const round of NUMBERS.keys()) await bot.icons.find('it').render(String(round));
    await bot.close();
    const faults = effects.filter(({ effect, level }) => effect === 'error' || level === 'error');
    assert.equal(
      faults.map(({ line, message, text }) => `${uses[line - 6]} ${message ?? text}`),
      [],
    );
  });
}

test.run();
