/** How long an answer waits for the others. A slow one is then shown by itself. */
const PATIENCE_MILLISECONDS = 10;

let asking: Promise<unknown>[] | undefined;

/**
 * Holds an answer back for those that were asked for in the same go. They arrive one message at a time, and a browser
 * would draw a frame between each two.
 */
export async function together<Answer>(question: Promise<Answer>): Promise<Answer> {
  if (!asking) queueMicrotask(() => (asking = undefined));
  const group = (asking ??= []);
  group.push(question);
  const answer = await question;
  await Promise.race([Promise.allSettled(group), new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
  return answer;
}
