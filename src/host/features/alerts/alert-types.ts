import { List } from '../../../stdlib/containers/list.js';
import { construct } from '../../../types/declare.js';
import { defineClass, defineInterface } from '../../../types/define.js';
import { field } from '../../core/members/field.js';
import { newOf } from '../../core/members/forward.js';
import type { User } from '../users/user.js';

export const DEFAULT_SECONDS = 5;
export const DEFAULT_COLOR = '#FFFFFF';

export class ColoredText {
  constructor(
    public text: string | null = '',
    public color: string | null = DEFAULT_COLOR,
  ) {}
}

export class StandardAlert {
  duration = DEFAULT_SECONDS;

  constructor(
    public image: string | null = null,
    public text: List | null = new List([]),
    public audio: List | null = new List([]),
    public marquee: List | null = new List([]),
  ) {}
}

class NoAlert {}

export const AlertType = defineInterface('IAlert', {
  doc: 'What an alert script returns: a `StandardAlert`, or a `NoAlert` to show nothing.',
});

export const NoAlertType = defineClass('NoAlert', {
  doc: 'Shows nothing.',
  instanceOf: NoAlert,
  supertypes: () => [AlertType],
  members: () => [construct('()', 'An alert that shows nothing.', () => new NoAlert())],
});

export const StandardAlertType = defineClass('StandardAlert', {
  doc: 'An image, text and sounds on the overlay.',
  instanceOf: StandardAlert,
  supertypes: () => [AlertType],
  members: () => [
    construct('()', 'An alert with no text or sound yet.', () => new StandardAlert()),
    construct(
      '(string? imageOverride, List<Text>? imageText, List<Audio>? audio, List<Text>? marqueText)',
      'An alert made of these parts. A list that is null starts empty.',
      (image: string | null, ...lists: (List | null)[]) => {
        return new StandardAlert(image, ...lists.map((list) => list ?? new List([])));
      },
    ),
    field<StandardAlert>('double Duration', 'Seconds on screen; 5 unless set.', 'duration'),
    field<StandardAlert>(
      'string ImageOverride',
      'A file in the images folder, or the address of an avatar or an emote, in place of the default.',
      'image',
    ),
    field<StandardAlert>('List<Text> ImageText', 'The text under the image, in pieces of one colour.', 'text'),
    field<StandardAlert>('List<Audio> Audio', 'Sounds, pauses and speech, played in order.', 'audio'),
    field<StandardAlert>('List<Text> MarqueText', 'The same as `MarqueeText`.', 'marquee'),
    field<StandardAlert>('List<Text> MarqueeText', 'The text that scrolls across the screen.', 'marquee'),
  ],
});

export const TextType = defineClass('Text', {
  doc: "A piece of an alert's text, in one colour.",
  instanceOf: ColoredText,
  members: () => [
    construct('()', 'Empty text in white.', () => new ColoredText()),
    construct(`(string? text, string? color = "${DEFAULT_COLOR}")`, 'Text in a colour.', newOf(ColoredText)),
    construct('(User user)', "A user's name in their own colour.", (user: User) => {
      return new ColoredText(user.profile.displayName, user.color);
    }),
    field<ColoredText>('string Text', 'What it says.', 'text'),
    field<ColoredText>('string Color', 'A colour as on a web page, like `#FF8800` or `gold`.', 'color'),
  ],
});
