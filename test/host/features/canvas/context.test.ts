import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { Canvas } from 'skia-canvas';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { SizedCache } from '../../../../src/host/base/sized-cache.js';
import { BLUE, CLEAR, draw, drawingBot, GREEN, RED } from './drawing.js';

const test = suite('canvas');

/** 20 by 10: red on the left, blue on the right. */
function sample(format) {
  const ctx = new Canvas(20, 10, { gpu: false }).getContext('2d');
  for (const [x, color] of [
    [0, 'red'],
    [10, 'blue'],
  ]) {
    ctx.fillStyle = color;
    ctx.fillRect(x, 0, 10, 10);
  }
  return ctx.canvas.toBufferSync(format);
}

function claiming(side) {
  const png = sample('png');
  for (const offset of [16, 20]) png.writeUInt32BE(side, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

const FILES = {
  'scripts/images/Two.png': sample('png'),
  'scripts/images/photo.jpg': sample('jpg'),
  'scripts/images/small.webp': sample('webp'),
  'scripts/images/cut.png': sample('png').subarray(0, 60),
  'scripts/images/flipped.png': sample('png').fill(7, 60, 64),
  'scripts/images/short.jpg': sample('jpg').subarray(0, -9),
  'scripts/images/huge.png': claiming(30_000),
  'scripts/images/words.png': 'Not found',
  'scripts/images/linked.svg': '<svg xmlns="http://www.w3.org/2000/svg"><image href="../../outside.png"/></svg>',
  'scripts/fonts/broken.ttf': 'Not a font',
  'outside.png': sample('png'),
};

const RED_INK = 'ctx.FillStyle = "red"; ctx.StrokeStyle = "red";';

/** Each has a body that starts with red styles, and the colours expected at `x,y`. */
const PICTURES = {
  'a gradient or a colour is a style': [
    `var g = ctx.CreateLinearGradient(0, 0, 100, 0); g.AddColorStop(0.4, "lime"); g.AddColorStop(0.6, "blue");
     var old = ctx.FillStyle; ctx.FillStyle = g; ctx.FillRect(rect); ctx.FillStyle = old; ctx.FillRect(0, 0, 9, 9);`,
    { '20,50': GREEN, '80,50': BLUE, '5,5': RED },
  ],
  'evenodd leaves a hole': [
    'ctx.Rect(rect); ctx.Arc(50, 50, 20, 0, Math.Tau); ctx.Fill("evenodd");',
    { '50,50': CLEAR, '95,90': RED },
  ],
  'dashes leave gaps': [
    'ctx.LineWidth = 4; ctx.SetLineDash(10); ctx.MoveTo(0, 50); ctx.LineTo(100, 50); ctx.Stroke();',
    { '5,50': RED, '15,50': CLEAR, '25,50': RED },
  ],
  'Restore ends a clip and a transform': [
    `ctx.Save(); ctx.Translate(50, 0); ctx.Clip(new Path2D("M0 0 H10 V10 H0 Z")); ctx.FillRect(rect); ctx.Restore();
     ctx.Restore(); ctx.FillRect(0, 90, 10, 10);`,
    { '55,5': RED, '65,5': CLEAR, '5,95': RED },
  ],
  'scaling keeps its origin in place': [
    'ctx.Scale(0.5, 0.5, rect.Center); ctx.FillRect(rect);',
    { '24,24': CLEAR, '25,25': RED, '74,74': RED, '75,75': CLEAR },
  ],
  'paths combine and move': [
    `var all = new Path2D(); all.RoundRect(rect, 0); var hole = new Path2D(); hole.Rect(0, 0, 20, 20);
     ctx.Fill(all.Difference(new Path2D(hole).Transform(Matrix.Identity.Translate(40, 40))));`,
    { '50,50': CLEAR, '10,10': RED },
  ],
  'shadows, filters and compositing apply': [
    `ctx.ShadowColor = "blue"; ctx.ShadowOffsetX = 20; ctx.FillRect(0, 0, 10, 10); ctx.ShadowColor = "transparent";
     ctx.Filter = "invert(100%)"; ctx.FillRect(0, 50, 10, 10); ctx.Filter = "none";
     ctx.GlobalCompositeOperation = "destination-out"; ctx.FillRect(0, 0, 10, 10);`,
    { '25,5': BLUE, '5,55': '0,255,255,255', '5,5': CLEAR },
  ],
  'images draw whole, in part and as a pattern': [
    `ctx.DrawImage("two", 0, 0); ctx.DrawImage(Image.Load("TWO.png"), 12, 0, 6, 10, 50, 0, 30, 30);
     ctx.FillStyle = ctx.CreatePattern("two"); ctx.FillRect(0, 50, 100, 50);`,
    { '5,5': RED, '15,5': BLUE, '60,15': BLUE, '45,75': RED, '55,75': BLUE },
  ],
  'an off-screen canvas draws as it was at the time': [
    `var off = new Canvas(10, 10); var pen = off.GetContext("2d"); pen.FillStyle = "lime"; pen.FillRect(rect);
     ctx.DrawImage(off, 0, 0); pen.FillStyle = "blue"; pen.FillRect(0, 0, 5, 10); ctx.DrawImage(off, 20, 0);`,
    { '2,5': GREEN, '22,5': BLUE, '28,5': GREEN },
  ],
  'a canvas can be drawn on itself again and again': [
    'ctx.FillRect(0, 0, 1, 1); for (int i = 0; i < 60; i++) ctx.DrawImage(ctx.Canvas, 1, 0);',
    { '60,0': RED, '61,0': CLEAR },
  ],
  'pixels are read and written': [
    `ctx.FillRect(0, 0, 2, 2); var pixels = ctx.GetImageData(0, 0, 2, 2); byte[] data = pixels.Data;
     data[2] = data[0]; data[0] = 0; ctx.PutImageData(pixels, 50, 50);`,
    { '50,50': BLUE, '51,51': RED },
  ],
  'a part of some pixels is written': [
    `ctx.FillRect(1, 1, 2, 2); var pixels = ctx.GetImageData(0, 0, 3, 3); ctx.FillStyle = "blue"; ctx.FillRect(rect);
     ctx.PutImageData(pixels, 50, 50, 1, 0, 1, 99); ctx.PutImageData(pixels, 70, 70, 3, 3, -1, -1);
     ctx.PutImageData(pixels, 0, 0, 9, 9, 1, 1); ctx.PutImageData(ctx.CreateImageData(pixels), 90, 90);`,
    { '50,51': BLUE, '51,50': CLEAR, '51,52': RED, '52,51': BLUE, '71,71': BLUE, '72,72': RED, '92,92': CLEAR },
  ],
  'dashes are given in any kind of list': [
    `ctx.SetLineDash([4, 2]); ctx.SetLineDash([4.5, 2]); ctx.SetLineDash([]); ctx.SetLineDash(new List<double> { 1 });
     ctx.SetLineDash(new[] { 10, 10 }); ctx.LineWidth = 4; ctx.MoveTo(0, 50); ctx.LineTo(100, 50); ctx.Stroke();`,
    { '5,50': RED, '15,50': CLEAR },
  ],
  'the origin of scaling can be two numbers': [
    'ctx.Scale(0.5, 0.5, 100, 0); ctx.FillRect(rect);',
    { '49,0': CLEAR, '50,49': RED, '50,50': CLEAR },
  ],
  'a shape is asked about points': [
    `var box = new Path2D("M10 10 H30 V30 H10 Z"); ctx.LineWidth = 4;
     if (ctx.IsPointInPath(box, 20, 20) && !ctx.IsPointInPath(box, 5, 20)) ctx.FillRect(0, 0, 1, 1);
     if (ctx.IsPointInStroke(box, 9, 20) && !ctx.IsPointInStroke(box, 20, 20)) ctx.FillRect(1, 0, 1, 1);`,
    { '0,0': RED, '1,0': RED },
  ],
  'a font keeps its stretch until the next one is set': [
    `ctx.FontStretch = "condensed"; if (ctx.FontStretch == "condensed") ctx.FillRect(0, 0, 1, 1);
     ctx.Font = "9px serif"; if (ctx.FontStretch == "normal") ctx.FillRect(1, 0, 1, 1);`,
    { '0,0': RED, '1,0': RED },
  ],
  'NaN draws nothing and fails nothing': [
    `ctx.FillRect(0, 0, NaN, 9); ctx.Rotate(NaN); ctx.Arc(5, 5, NaN, 0, 1); ctx.Stroke(); ctx.FillText("a", NaN, 0);
     ctx.DrawImage("two", NaN, 0); ctx.RoundRect(rect, NaN); ctx.ShadowOffsetX = NaN;
     new RoundGauge { Value = NaN, Track = null }.Render(ctx, rect); ctx.FillRect(90, 90, 9, 9);`,
    { '2,2': CLEAR, '95,95': RED },
  ],
  'a bar fills to its value from its side': [
    'new ProgressBar { Value = 3, Maximum = 10, Direction = "up", Radius = 0, Padding = 0, Track = "blue", Fill = "red" }.Render(ctx, rect);',
    { '50,69': BLUE, '50,99': RED },
  ],
  'a ring fills clockwise': [
    'new RoundGauge { Value = 50, StartDegrees = 0, SweepDegrees = 360, Track = "blue", Fill = "red" }.Render(ctx, rect);',
    { '93,50': RED, '7,50': BLUE, '50,50': CLEAR },
  ],
  'a graph keeps its newest values': [
    `var graph = new BarGraph { Capacity = 2, Padding = 0, Track = null, Fill = "red" };
     foreach (int value in new[] { 99, 1, 4 }) graph.Add(value); graph.Render(ctx, rect);`,
    { '25,70': CLEAR, '25,80': RED, '75,5': RED },
  ],
  'an image is contained, or covers and is cut': [
    `new FittedImage("two").Render(ctx, new Rectangle(0, 0, 40, 40));
     new FittedImage("two") { Fit = "cover" }.Render(ctx, new Rectangle(50, 50, 40, 40));`,
    { '5,5': CLEAR, '5,20': RED, '55,55': RED, '85,85': BLUE, '95,70': CLEAR },
  ],
  'an element leaves the settings and the path alone': [
    `ctx.Rect(0, 0, 9, 9); new StyledRectangle { Fill = "blue", Stroke = "lime", StrokeWidth = "5%" }.Render(ctx, rect); ctx.Fill();`,
    { '5,5': RED, '50,50': BLUE, '50,2': GREEN },
  ],
};

for (const [name, [body, expected]] of Object.entries(PICTURES)) {
  test(name, async () => {
    const { at, said } = await draw(RED_INK + body, FILES);
    assert.equal(said, []);
    const found = Object.keys(expected).map((place) => [place, at(...place.split(',').map(Number))]);
    assert.equal(Object.fromEntries(found), expected);
  });
}

test('geometry, sizes and measures', async () => {
  const answers = {
    'rect.Inset(10, 20).Offset(1, 2)': '{X=11, Y=22, Width=80, Height=60}',
    'rect.Scale(0.5).Union(default).Center == new Point(37.5, 37.5)': 'True',
    'Matrix.Identity.Scale(2, 4).Translate(1, 1).Inverse().TransformPoint(new Point(2, 8))': '{X=0, Y=1}',
    'ctx.ToPixels("14vmin") + ctx.ToPixels("50%")': '64',
    'Width("20vw serif") == Width("20px serif") && Width("20% serif") > Width("10px serif")': 'True',
    'ctx.MeasureText("one two three", 1000).LineCount + " " + ctx.MeasureText("one\\ntwo").LineCount': '1 2',
    'Image.Load("photo").Width + Image.Load("small").Height': '30',
    'ctx.FillStyle == "red"': 'True',
  };
  const prints = Object.keys(answers).map((code) => `Console.WriteLine(${code});`);
  const width = 'double Width(string font) { ctx.Font = font; return ctx.MeasureText("Hello").Width; }';
  const { said } = await draw(`${RED_INK} ctx.TextWrap = true; ${width} ${prints.join('')}`, FILES);
  assert.equal(said, Object.values(answers));
});

test('text stays inside its room, however long it is', async () => {
  const marks = ['"W"', "new string('W', 300)", 'string.Concat(Enumerable.Repeat("名前 🎉 name ", 40))'].flatMap(
    (text) => [
      `new StyledText(${text}) { ShadowColor = null }.Render(ctx, rect.Inset(20));`,
      `new StyledText(${text}) { ShadowColor = null, Wrap = false, Align = "right" }.Render(ctx, rect.Inset(20));`,
      `ctx.Font = "30px serif"; ctx.FillText(${text}, 20, 60, 60);`,
    ],
  );
  for (const mark of marks) {
    const { at } = await draw(mark);
    const places = Array.from({ length: 10_000 }, (_, index) => [index % 100, Math.floor(index / 100)]);
    const inked = places.filter(([x, y]) => at(x, y) !== CLEAR).flat();
    assert.ok(inked.length > 0 && Math.min(...inked) >= 17 && Math.max(...inked) <= 83, mark);
  }
});

test('a font that is missing or damaged gets one warning, and the text is drawn', async () => {
  const { png, said } = await draw(
    'ctx.Font = "9px Nonesuch"; ctx.Font = "8px Nonesuch"; ctx.FillText("a", 0, 9);',
    FILES,
  );
  assert.ok(png);
  assert.is(said.length, 2);
  assert.match(said[0], 'fonts/broken.ttf is damaged');
  assert.match(said[1], 'There is no font "Nonesuch"');
});

const REFUSALS = {
  'ctx.FillStyle = "bluu";': '"bluu" is not a colour',
  'ctx.ShadowColor = "#12";': '"#12" is not a colour',
  'ctx.StrokeStyle = null;': 'cannot be null',
  'ctx.Font = "bold serif";': 'is not a font',
  'ctx.Font = "fat 9px serif";': 'is not a font',
  'ctx.LineCap = "rounded";': '"butt", "round", "square"',
  'ctx.Fill("odd");': '"nonzero", "evenodd"',
  'ctx.Filter = "blurr(2px)";': 'is not a filter',
  'ctx.TextDecoration = "under";': '"underline"',
  'new StyledText { Width = "wide" };': '"wide" is not a size',
  'ctx.Arc(0, 0, -1, 0, 1);': 'cannot be negative',
  'new Path2D("hello");': 'is not an SVG path',
  'ctx.CreateRadialGradient(0, 0, -1, 0, 0, 1);': 'cannot be made with -1',
  'Image.Load("tow");': 'There is no "tow" in the images folder',
  'Image.Load("../../outside.png");': 'There is no',
  'Image.Load("http://127.0.0.1:9/a.png");': 'There is no',
  'Image.Load("linked");': 'refers to other files',
  'Image.Load("cut");': 'cut.png is damaged',
  'Image.Load("flipped");': 'flipped.png is damaged',
  'Image.Load("short");': 'short.jpg is damaged',
  'Image.Load("words");': 'is not a PNG',
  'Image.Load("huge");': 'is 30000x30000, and the most is 8192',
  'new Canvas(8193, 1);': 'from 1 to 8192 pixels a side',
  'ctx.GetImageData(0, 0, 0, 5);': 'from 1 to 8192 pixels a side',
  'new ImageData(8000, 8000);': 'grew past',
  'for (int i = 0; i < 9; i++) new Canvas(4000, 4000);': 'MB of memory',
  'while (true) ctx.Save();': 'without Restore',
  'while (true) ctx.LineTo(1, 1);': 'too many parts',
  "ctx.FillText(new string('a', 9000), 0, 0);": 'at most 5000',
  'ctx.ShadowColor = "red"; ctx.ShadowBlur = 500; for (int i = 0; i < 2000; i++) ctx.FillRect(rect);': 'to render',
  'ctx.SetLineDash(0.0001); ctx.LineWidth = 50; ctx.StrokeRect(rect);': 'to render',
  'var off = new Canvas(2000, 2000).GetContext(); for (int i = 0; i < 30000; i++) off.LineTo(i % 2 * 2000, i % 1999); off.Stroke();':
    'to render',
};

for (const [body, words] of Object.entries(REFUSALS)) {
  test(`refuses ${body}`, async () => {
    const { png, said } = await draw(body, FILES);
    assert.is(png?.length, undefined);
    assert.match(said[0], words);
  });
}

test('the limit on a side is a setting', async () => {
  assert.match((await draw('', {}, 'canvas_side = 99')).said[0], 'from 1 to 99 pixels a side, not 100x100');
});

test('a link does not lead out of the images folder', async () => {
  const script = 'void Draw(CanvasContext ctx) => ctx.DrawImage("up/outside", 0, 0);';
  const { bot, folder, said } = drawingBot({ ...FILES, 'scripts/canvas/it.tas': script });
  symlinkSync(folder, join(folder, 'scripts', 'images', 'up'), 'junction');
  await bot.icons.find('it').render();
  assert.match(said()[0], 'There is no "up/outside"');
  await bot.close();
});

test('a cache is bounded by count and by bytes', () => {
  const cache = new SizedCache(2, 10);
  const held = () => ['a', 'b', 'c', 'd'].filter((key) => cache.get(key)).join('');
  for (const key of 'abc') cache.set(key, key, 1);
  assert.is(held(), 'bc');
  cache.set('d', 'd', 10);
  assert.is(held(), 'd');
});

test.run();
