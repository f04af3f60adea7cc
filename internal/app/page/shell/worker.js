// The worker runs the Go program, which serves one request after another. It follows Go's wasm_exec.js.
"use strict";

let log = "";
fs.writeSync = (_, bytes) => {
  log = (log + new TextDecoder().decode(bytes)).slice(0, 2000);
  return bytes.length;
};

/** @type {Map<number, Uint8Array | null>} the files of the request that is being served */
let files = new Map();

/** @type {(serve: (request: string) => void) => void} */
let begin;
/** @type {Promise<(request: string) => void>} it is kept once the program takes requests */
const serving = new Promise((resolve) => (begin = resolve));

/** @type {Host} */
const host = {
  ready(serve) {
    postMessage({ ready: true });
    begin(serve);
  },
  read: (content) => files.get(content) ?? new Uint8Array(),
  progress: (text, share) => postMessage({ progress: { text, share } }),
  show: (json, data) => postMessage({ reply: JSON.parse(json), data }, { transfer: data.map((one) => one.buffer) }),
};

/** @param {MessageEvent<ToWorker>} message */
onmessage = async ({ data: { program, rehearsal, request = "", bytes = new Map() } }) => {
  try {
    if (program) {
      Object.assign(globalThis, { host: { ...host, rehearsal } });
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
