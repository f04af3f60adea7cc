// The script reads dropped files, passes what the user does to the Go program in a worker, and shows what that
// answers. It decides nothing about the files, and it never parses HTML. The types are in types.d.ts.
"use strict";

const mostFiles = 5000; // of one drop
const largestFile = 200 * 2 ** 20;
const mostBytes = 500 * 2 ** 20; // of all files together

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} id */
const textOf = (id) => element(id).textContent ?? "";

/** @type {Record<string, Record<string, string>>} */
const phrases = JSON.parse(textOf("phrases"));
let language = "de";
/** @param {string} key */
const phrase = (key) => phrases[language][key];

// All that the page holds. It lives in memory only.
/** @type {List} */
let list = {};
/** @type {ListEvent[]} what the program has not yet worked into the list */
let events = [];
/** @type {Map<number, Content>} */
const contents = new Map();
let lastContent = 0;

/** @type {Map<string, string>} the address of each output by its name */
const outputs = new Map();
/** @type {Map<string, string>} what each part of the page shows, as JSON */
const shown = new Map();

// --- Showing

function translate() {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll("[data-phrase]")) {
    node.textContent = phrase(node.getAttribute("data-phrase") ?? "");
  }
  for (const button of element("languages").children) {
    button.setAttribute("aria-pressed", String(button.getAttribute("data-language") === language));
  }
}

/**
 * @param {ViewNode} described
 * @returns {Node}
 */
function build({ tag, attributes = {}, text = "", children = [] }) {
  if (!tag) return document.createTextNode(text);
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  if (node.dataset.file) node.setAttribute(tag === "img" ? "src" : "href", outputs.get(node.dataset.file) ?? "");
  node.append(text, ...children.map(build));
  return node;
}

/**
 * Fills the parts of the page that a view names. An unchanged part stays, with its focus and its open folds.
 * @param {View} view
 * @param {string} state
 * @param {boolean} final
 */
function show(view, state, final) {
  const focused = document.activeElement;
  for (const [id, nodes] of Object.entries(view)) {
    const json = JSON.stringify(nodes);
    if (shown.get(id) !== json) element(id).replaceChildren(...(nodes ?? []).map(build));
    shown.set(id, json);
  }
  element("work").hidden = final;
  document.body.dataset.state = state;
  document.body.dataset.busy = String(!final);
  const focusIsLost = focused !== document.body && !focused?.getClientRects().length;
  if (focusIsLost) element(state === "start" ? "files" : "first").focus({ preventScroll: true });
}

/** Takes the result away, so that no old figure or document stays beside new inputs. */
function beginWork() {
  if (working) endWorker();
  show({ lead: null, save: null, detail: null }, "working", false);
  outputs.forEach((address) => URL.revokeObjectURL(address));
  outputs.clear();
  showProgress(phrase("starting"), 0);
  notify("");
  scrollTo(0, 0);
}

/**
 * @param {string} text
 * @param {number} share
 */
function showProgress(text, share) {
  if (element("status").textContent !== text) element("status").textContent = text;
  if (share > 0) element("progress").setAttribute("value", String(share));
  else element("progress").removeAttribute("value");
}

/** @param {string} key a phrase about a drop that changed nothing; empty for none */
function notify(key) {
  element("notice").textContent = key && phrase(key);
  element("notice").hidden = !key;
  scrollTo(0, 0);
}

/**
 * Says that the program gave no answer. The list stays as it is shown.
 * @param {string} key
 * @param {string} detail
 */
function fail(key, detail) {
  endWorker();
  events = [];
  const children = [{ tag: "h2", text: phrase(key + "_title") }, { tag: "p", text: phrase(key + "_text") }];
  if (detail) children.push({ tag: "pre", text: detail });
  const lead = [{ tag: "div", attributes: { class: "callout bad" }, children }];
  show({ lead, save: null, detail: null }, key, true);
}

/**
 * Chromium refuses to read a file again that has changed on disk. Firefox reads the new bytes, and saving a file nearly
 * always changes its end.
 * @param {File} file
 * @param {Uint8Array} bytes as it was read
 */
async function hasChanged(file, bytes) {
  const start = Math.max(0, bytes.length - 4096);
  const buffer = await file.slice(start).arrayBuffer().catch(() => null);
  return !buffer || new Uint8Array(buffer).join() !== bytes.subarray(start).join();
}

/** Names the files that have changed on disk since they were read. */
async function showStale() {
  const stale = [];
  for (const { path, file, bytes } of [...contents.values()]) {
    if (bytes && (await hasChanged(file, bytes))) stale.push(path);
  }
  element("stale").textContent = stale.length ? `${stale.join(", ")}: ${phrase("stale")}` : "";
  element("stale").hidden = !stale.length;
}

// --- Running the program

/** @param {string} id an element that holds base64 */
function bytesOf(id) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(textOf(id));
  const binary = atob(textOf(id));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

async function compile() {
  await new Promise((painted) => setTimeout(painted));
  const unpacked = new Blob([bytesOf("program")]).stream().pipeThrough(new DecompressionStream("gzip"));
  element("program").remove();
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** @type {Worker | null} it serves one request after another, and is ended only to break one off */
let worker = null;
let working = false;

/**
 * @param {WebAssembly.Module} program
 * @param {Uint8Array} [rehearsal] files to warm the program up with, while nobody waits for it
 */
function startWorker(program, rehearsal) {
  const started = new Worker(workerAddress);
  started.onerror = (event) => started === worker && fail("unsupported", event.message);
  started.onmessage = ({ data }) => started === worker && receive(data);
  started.postMessage({ program, rehearsal });
  return started;
}

function endWorker() {
  worker?.terminate();
  worker = null;
  working = false;
}

/** @param {FromWorker} message */
function receive({ ready, progress, reply, data = [], failure = "" }) {
  if (ready) {
    document.body.dataset.ready = "yes";
  } else if (progress) {
    showProgress(progress.text, progress.share);
  } else if (reply) {
    list = reply.list;
    events = [];
    working = !reply.final;
    const needed = new Set(reply.contents);
    for (const number of contents.keys()) if (!needed.has(number)) contents.delete(number);
    for (const [i, { name, type }] of (reply.outputs ?? []).entries()) {
      outputs.set(name, URL.createObjectURL(new Blob([data[i]], { type })));
    }
    show(reply.view, reply.state, reply.final);
    if (reply.final) showStale();
  } else if (/out of memory|cannot allocate|allocation failed/i.test(failure)) {
    fail("too_large", "");
  } else {
    fail("crashed", failure);
  }
}

let queue = Promise.resolve();
let queued = 0;

/**
 * Has the program show the list after an event. Events keep their order, however long their files take to read.
 * @param {() => Promise<ListEvent | null>} prepare gives null to show the same list anew
 */
function submit(prepare) {
  beginWork();
  queued++;
  queue = queue.then(async () => {
    const event = await prepare();
    if (event) events.push(event);
    const compiled = await program;
    if (--queued > 0) return;
    if (compiled instanceof Error) return fail("unsupported", String(compiled));
    worker ??= startWorker(compiled);
    working = true;
    const bytes = new Map([...contents].map(([number, content]) => [number, content.bytes]));
    worker.postMessage({ request: JSON.stringify({ language, list, events }), bytes });
  }).catch((error) => fail(error instanceof RangeError ? "too_large" : "crashed", String(error)));
}

// --- Taking files

/**
 * Reads files now, since not every browser lets a worker read them. The small ones go first, so that a limit strikes
 * the large ones.
 * @param {Found[]} found
 */
async function read(found) {
  let held = [...contents.values()].reduce((sum, { bytes }) => sum + (bytes?.length ?? 0), 0);
  /** @type {ListFile[]} */
  const added = [];
  for (const { path, file } of found.sort((a, b) => a.file.size - b.file.size)) {
    const fits = file.size <= largestFile && held + file.size <= mostBytes;
    const buffer = fits ? await file.arrayBuffer().catch(() => null) : null;
    held += buffer?.byteLength ?? 0;
    contents.set(++lastContent, { path, file, bytes: buffer && new Uint8Array(buffer) });
    const fault = fits ? "unreadable" : "too_large";
    added.push({ path, content: lastContent, fault: buffer ? "" : fault });
  }
  return added;
}

/**
 * @param {Found[]} found
 * @param {ListEvent} [how] the button that they came through
 */
function add(found, how) {
  if (found.length > mostFiles) notify("too_many");
  else if (!found.length) notify("nothing_dropped");
  else submit(async () => ({ ...how, add: await read(found) }));
}

// Browsers open a dropped folder in two ways. For a page from a file, Chromium allows only handles, and Firefox
// has only entries.

/**
 * @param {FileSystemHandle} handle
 * @param {string} path
 * @param {Found[]} found
 */
async function collectHandle(handle, path, found) {
  if (handle instanceof FileSystemFileHandle) found.push({ path, file: await handle.getFile() });
  if (!(handle instanceof FileSystemDirectoryHandle)) return;
  for await (const child of handle.values()) {
    if (found.length <= mostFiles) await collectHandle(child, path + "/" + child.name, found);
  }
}

/**
 * @param {FileSystemEntry} entry
 * @param {Found[]} found
 */
async function collectEntry(entry, found) {
  if (entry.isFile) {
    const file = await new Promise((done, failed) => /** @type {FileSystemFileEntry} */ (entry).file(done, failed));
    found.push({ path: entry.fullPath.slice(1), file });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  while (found.length <= mostFiles) {
    /** @type {FileSystemEntry[]} */
    const children = await new Promise((done, failed) => reader.readEntries(done, failed));
    if (!children.length) return;
    for (const child of children) await collectEntry(child, found);
  }
}

/** @param {DataTransfer} transfer */
async function takeDrop(transfer) {
  // The items must be taken before the first await, which ends the browser's permission.
  const items = [...transfer.items].filter(({ kind }) => kind === "file").map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? { entry, handle: item.getAsFileSystemHandle?.() } : { file: item.getAsFile() };
  });
  /** @type {Found[]} */
  const found = [];
  try {
    for (const { file, entry, handle } of items) {
      if (file) found.push({ path: file.name, file });
      else if (entry && handle) await collectHandle(await handle, entry.name, found);
      else if (entry) await collectEntry(entry, found);
    }
  } catch {
    return notify("folder_closed");
  }
  add(found);
}

// --- Start

const example = new File([bytesOf("example-zip")], "beispiel.zip", { type: "application/zip" });
const workerAddress = URL.createObjectURL(new Blob([textOf("worker")], { type: "text/javascript" }));
const templateAddress = URL.createObjectURL(new Blob([bytesOf("template-xlsx")], { type: "application/octet-stream" }));
element("example-files").setAttribute("href", URL.createObjectURL(example));
for (const link of document.querySelectorAll(".template")) link.setAttribute("href", templateAddress);
translate();

const program = compile().catch((error) => new Error(error));
program.then((compiled) => {
  if (compiled instanceof Error) fail("unsupported", String(compiled));
  else if (!queued) worker ??= startWorker(compiled, bytesOf("example-zip"));
});

addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  const { event, pick, language: chosen } = button?.dataset ?? {};
  if (event) {
    submit(async () => JSON.parse(event));
  } else if (pick !== undefined) {
    element("further").dataset.role = pick;
    element("further").click();
  } else if (chosen && chosen !== language) {
    language = chosen;
    translate();
    if (document.body.dataset.state !== "start") submit(async () => null);
  } else if (button?.id === "example") {
    add([{ path: example.name, file: example }], { example: true });
  }
});
addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
  const found = [...target.files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  target.value = ""; // so that choosing a corrected file again is a change
  add(found, { as: target.dataset.role });
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  element("drop").classList.add("over");
});
addEventListener("dragleave", () => element("drop").classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  element("drop").classList.remove("over");
  if (event.dataTransfer) takeDrop(event.dataTransfer);
});
addEventListener("focus", showStale);
