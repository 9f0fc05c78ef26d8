import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';

/** Says why tests were skipped, which Playwright's own reporters do not. */
export default class SkippedReporter implements Reporter {
  readonly #counts = new Map<string, number>();

  onTestEnd(_test: TestCase, { status, annotations }: TestResult): void {
    const reason = annotations.find(({ type }) => type === 'skip')?.description;
    if (status === 'skipped' && reason) this.#counts.set(reason, (this.#counts.get(reason) ?? 0) + 1);
  }

  onEnd(): void {
    for (const [reason, count] of this.#counts) console.log(`  ${count} skipped: ${reason}`);
  }
}
