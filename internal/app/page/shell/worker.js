// The worker runs the Go program on one request. It follows Go's wasm_exec.js, and the page replaces it after each
// request, which frees all its memory.
"use strict";

let log = "";
globalThis.fs.writeSync = (_, bytes) => {
  log = (log + new TextDecoder().decode(bytes)).slice(0, 2000);
  return bytes.length;
};

onmessage = async ({ data: { program, request, files } }) => {
  let replied = false;
  globalThis.host = {
    request,
    // A file is read only if the run needs it. That fails if it has changed since it was chosen.
    read(index) {
      try {
        return new Uint8Array(new FileReaderSync().readAsArrayBuffer(files[index]));
      } catch {
        return null;
      }
    },
    progress: (text, share) => postMessage({ progress: { text, share } }),
    reply(json, outputs) {
      replied = true;
      postMessage({ reply: JSON.parse(json), outputs }, outputs.map((bytes) => bytes.buffer));
    },
  };
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(program, go.importObject));
  } catch (error) {
    log += error;
  }
  if (!replied) postMessage({ failure: log });
};
