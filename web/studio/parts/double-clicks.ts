/** Where pressing a button quickly again and again is meant: to try a script, to go back, or to find the next match. */
const REPEATABLE = '[data-repeatable], .cm-search';

/**
 * A double click on a button counts as one click. By the second one, something else may be under the pointer: the
 * next file's Remove, the next step, or a dialog's answer.
 */
export function ignoreSecondClicks(): void {
  let isOneClickMeant = false;

  function dropSecond(event: MouseEvent): void {
    if (event.detail < 2 || !isOneClickMeant) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function notePress(event: MouseEvent): void {
    const button = event.target instanceof Element && event.target.closest('button');
    if (event.detail === 1) isOneClickMeant = !!button && !button.closest(REPEATABLE);
    // Or it would select the text that has taken the button's place.
    else dropSecond(event);
  }

  addEventListener('mousedown', notePress, { capture: true });
  addEventListener('click', dropSecond, { capture: true });
}
