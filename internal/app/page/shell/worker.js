// The worker runs the Go program, which serves one request after another. It follows Go's wasm_exec.js.
"use strict";

let log = "";
fs.writeSync = (_, bytes) => {
  log = (log + new TextDecoder().decode(bytes)).slice(0, 2000);
  return bytes.length;
};

/** @type {Map<number, Uint8Array | null>} the files of the request that is being served */
let files = new Map();

/** @type {Promise<(request: string) => void>} */
const serving = new Promise((ready) => {
  /** @type {Host} */
  const host = {
    ready(serve) {
      postMessage({ ready: true });
      ready(serve);
    },
    read: (content) => files.get(content) ?? new Uint8Array(),
    progress: (text, share) => postMessage({ progress: { text, share } }),
    show: (json, data) => postMessage({ reply: JSON.parse(json), data }, { transfer: data.map((one) => one.buffer) }),
  };
  Object.assign(globalThis, { host });
});

/** @param {MessageEvent<ToWorker>} message */
onmessage = async ({ data: { program, request = "", bytes = new Map() } }) => {
  try {
    if (program) {
      const go = new Go();
      await go.run(await WebAssembly.instantiate(program, go.importObject));
      postMessage({ failure: log }); // the program ends only by a fault
    } else {
      const serve = await serving;
      files = bytes;
      serve(request);
    }
  } catch (error) {
    postMessage({ failure: log + error });
  }
};
