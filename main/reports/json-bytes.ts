const indented = (value: unknown, indent: string) =>
  JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);

function* piecesOf(fields: [string, unknown][]): Iterable<string> {
  for (const [index, [key, value]] of fields.entries()) {
    yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(key)}: `;
    if (Array.isArray(value) && value.length > 0) {
      for (const [place, item] of value.entries())
        yield `${place === 0 ? '[' : ','}\n    ${indented(item, '    ')}`;
      yield '\n  ]';
    } else yield indented(value, '  ');
  }
  yield fields.length > 0 ? '\n}\n' : '{}\n';
}

/** Indented JSON, made a capture at a time. As one string, a long report takes six times its size in memory. */
export function jsonBytes(report: object): Buffer {
  const fields = Object.entries(report).filter(([, value]) => value !== undefined);
  return Buffer.concat(Array.from(piecesOf(fields), (piece) => Buffer.from(piece)));
}
