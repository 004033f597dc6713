// How a request of the studio's page is declared.
import type { Readable } from 'node:stream';
import * as z from 'zod';
import { type Mode, MODES } from './messages.js';
import type { Studio } from './studio.js';
import type { Workbench } from './workbench.js';

type Answer<Input, Output, Side> = (input: Input, side: Side) => Output | Promise<Output>;
export type InputOf<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** The live bot answers it. */
export interface StudioRequest<Input, Output> {
  readonly shape: z.ZodType<Input>;
  answer(input: Input, studio: Studio): Output | Promise<Output>;
}

/** It is answered where its bot is, which for practice is another process. Input and output are plain data. */
export interface BenchRequest<Input, Output> {
  readonly shape: z.ZodType<Input>;
  modeOf(input: Input): Mode;
  answer(input: Input, bench: Workbench): Output | Promise<Output>;
}

/** It comes with a file, which the live bot takes. */
export interface UploadRequest<Input, Output> {
  readonly shape: z.ZodType<Input>;
  readonly mostMegabytes: number;
  /** Reading `content` throws a `UserError` once it passes the bound. */
  answer(input: Input, studio: Studio, content: AsyncIterable<Buffer>): Output | Promise<Output>;
}

export type Request<Input, Output> =
  StudioRequest<Input, Output> | BenchRequest<Input, Output> | UploadRequest<Input, Output>;

/** An answer that the page gets as a file. */
export class Download {
  constructor(
    readonly contentType: string,
    readonly content: Buffer | Readable,
  ) {}
}

export function request<Shape extends z.ZodRawShape, Output>(
  fields: Shape,
  answer: Answer<InputOf<Shape>, Output, Studio>,
): StudioRequest<InputOf<Shape>, Output> {
  return { shape: z.object(fields), answer };
}

/** For the bot that its `mode` names. Without one, it is for practice. */
export function onBench<Shape extends z.ZodRawShape, Output>(
  fields: Shape,
  answer: Answer<InputOf<Shape>, Output, Workbench>,
): BenchRequest<InputOf<Shape>, Output> {
  return { shape: z.object(fields), modeOf: (input) => (input as { mode?: Mode }).mode ?? 'practice', answer };
}

export function upload<Shape extends z.ZodRawShape, Output>(
  fields: Shape,
  mostMegabytes: number,
  answer: UploadRequest<InputOf<Shape>, Output>['answer'],
): UploadRequest<InputOf<Shape>, Output> {
  return { shape: z.object(fields), mostMegabytes, answer };
}

export const text = z.string();
export const count = z.int().nonnegative();
export const mode = z.enum(MODES);
