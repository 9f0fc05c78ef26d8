/** Code in the spelling that patterns expect: `${name}` as `$name`, and `-ieq` as `-eq`. Offsets are not kept. */
export function plainlySpelled(code: string): string {
  return code
    .replace(/\$\{([\w:]+)\}/g, '$$$1')
    .replace(/(?<=\s-)i(?=(?:eq|ne|[gl][te]|(?:not)?(?:like|match))\s)/gi, '');
}
