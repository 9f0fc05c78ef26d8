const FORMAT = new Intl.NumberFormat('en-GB');

/** "1,735". */
export function figure(count: number): string {
  return FORMAT.format(count);
}
