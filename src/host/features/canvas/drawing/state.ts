import { Matrix } from './geometry.js';
import { Paint } from './paint.js';

/** What `Save` keeps. Skia holds the same, but these are quicker to read and are as the script wrote them. */
export class State {
  matrix = Matrix.IDENTITY;
  fillStyle: Paint = new Paint('#000000');
  strokeStyle = this.fillStyle;
  lineWidth = 1;
  dashes: readonly number[] = [];
  shadowColor = 'transparent';
  shadowBlur = 0;
  filter = 'none';
  /** How many functions the filter has, and about how many pixels they spread a shape by. */
  filterPasses = 0;
  filterReach = 0;
  composite = 'source-over';
  font = '10px sans-serif';
  fontPixels = 10;
  wrapsText = false;
  /** How many clips are in force. */
  clips = 0;

  copy(): State {
    return Object.assign(new State(), this);
  }
}
