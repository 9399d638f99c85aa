/** The object without its undefined fields, as a decoded value is and as JSON would leave it. */
export function defined<T extends object>(fields: T): T {
  const copy = { ...fields };
  for (const key in copy) if (copy[key] === undefined) delete copy[key];
  return copy;
}
