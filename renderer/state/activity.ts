// Whether the page is at rest, so that work for later does not hold up what is wanted now.

/** A pause this long means that the user has stopped typing. */
const TYPING_MILLISECONDS = 500;
/** Time for a frame to be finished, and for what it leads to. */
const AFTER_FRAME_MILLISECONDS = 10;

let awaitedAnswers = 0;
let busyUntil = 0;

/** Call it before anything else listens, so that an input is noted before what it causes. */
export function noteInputs(): void {
  for (const type of ['keydown', 'pointerdown'])
    addEventListener(type, () => (busyUntil = performance.now() + TYPING_MILLISECONDS), { capture: true });
}

/** The user has only begun to read the view, so this is when work is least in their way. */
export function noteNewView(): void {
  busyUntil = performance.now();
}

export function noteQuestion(answer: Promise<unknown>): void {
  awaitedAnswers++;
  const onSettled = () => {
    awaitedAnswers--;
    busyUntil = Math.max(busyUntil, performance.now());
  };
  answer.then(onSettled, onSettled);
}

/** Resolves once a frame has been drawn with no input just before it, and no answer awaited or arriving. */
export async function untilAtRest(): Promise<void> {
  let start: number;
  do {
    start = performance.now();
    await untilDrawn();
  } while (awaitedAnswers > 0 || busyUntil > start);
}

/** Resolves once what has changed so far is on screen. */
export async function untilDrawn(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve, AFTER_FRAME_MILLISECONDS));
}
