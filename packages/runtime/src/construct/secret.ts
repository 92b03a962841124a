/** Stores a field that spread and loggers must not see, even where a parent class has made the property already. */
export function storeSecret(instance: object, name: string, value: unknown): void {
  Object.defineProperty(instance, name, { value, enumerable: false, writable: true, configurable: true });
}
