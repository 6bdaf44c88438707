// What the page's Rust code and boot.js share.

declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

interface Window {
  "xz-decompress": { XzReadableStream: new (packed: ReadableStream<Uint8Array>) => ReadableStream<Uint8Array> };
  hearsayWorker?: () => Worker;
  /** The open scenario as TOML, to offer after a failure. */
  hearsayScenario?: string;
  hearsayPanic?: string;
}
