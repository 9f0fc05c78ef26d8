// Types as they are written in declarations.

const SWITCH = /^(?:switch|(?:(?:(?:system\.)?management\.)?automation\.)?switchparameter)$/i;

const ACCELERATORS: Record<string, string> = {
  Boolean: 'bool',
  Byte: 'byte',
  Char: 'char',
  Decimal: 'decimal',
  Double: 'double',
  Int32: 'int',
  Int64: 'long',
  Single: 'float',
  String: 'string',
  SwitchParameter: 'switch',
};

export function isSwitchType(type: string): boolean {
  return SWITCH.test(type);
}

/** Without namespaces, as in a syntax line: `System.Collections.Generic.List[System.String]` is `List[string]`. */
export function shortTypeName(type: string): string {
  return type.replace(/[\w.+]+/g, (name) => {
    const last = name.slice(name.lastIndexOf('.') + 1);
    return Object.hasOwn(ACCELERATORS, last) ? (ACCELERATORS[last] ?? last) : last;
  });
}
