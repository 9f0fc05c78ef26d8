interface Toast {
  text: string;
  isError: boolean;
}

const SHOWN_FOR_MILLISECONDS = 5000;

class Toasts {
  current = $state.raw<Toast | null>(null);

  say(text: string): void {
    const toast = (this.current = { text, isError: false });
    setTimeout(() => this.current === toast && this.dismiss(), SHOWN_FOR_MILLISECONDS);
  }

  /** It stays until it is dismissed. */
  fail(error: unknown): void {
    this.current = { text: messageOf(error), isError: true };
  }

  dismiss(): void {
    this.current = null;
  }
}

export const toasts = new Toasts();

/** Does something that the user asked for, and tells them if it fails. */
export async function attempt(action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    toasts.fail(error);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
