// Whether the page is at rest, so that work for later does not hold up what is wanted now.

/** A pause this long means that the user has stopped typing, or that an answer has been drawn and led to no other. */
const REST_MILLISECONDS = { input: 500, answer: 80 };

let awaitedAnswers = 0;
let busyUntil = 0;

export function noteInput(): void {
  stayBusyFor(REST_MILLISECONDS.input);
}

export function noteQuestion(answer: Promise<unknown>): void {
  awaitedAnswers++;
  const onSettled = () => {
    awaitedAnswers--;
    stayBusyFor(REST_MILLISECONDS.answer);
  };
  answer.then(onSettled, onSettled);
}

/** Resolves when no answer is awaited, and nothing has happened for a while. */
export async function untilAtRest(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS.answer));
  while (awaitedAnswers > 0 || performance.now() < busyUntil);
}

function stayBusyFor(milliseconds: number): void {
  busyUntil = Math.max(busyUntil, performance.now() + milliseconds);
}
