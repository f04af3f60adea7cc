// The script collects files, hands them to the Go program in a worker, and shows what that answers.
// It decides nothing about the files, and it never parses HTML.
"use strict";

const mostFiles = 5000;
const element = (id) => document.getElementById(id);
const phrases = JSON.parse(element("phrases").textContent);
const phrase = (key) => phrases[element("language").value][key];

// What the user has given so far. It lives in memory only.
const empty = () => ({ files: [], choices: {}, subject: "" });
let given = empty();
let repeat = () => {}; // shows the present state again, in another language
let worker = null;
let turn = 0; // counts the requests, so that a stopped one cannot answer
let addresses = [];

function bytesOf(id) {
  const text = element(id).textContent;
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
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

function translate() {
  document.documentElement.lang = element("language").value;
  for (const node of document.querySelectorAll("[data-phrase]")) node.textContent = phrase(node.dataset.phrase);
}

function build({ tag, attributes = {}, text = "", children = [] }, outputs) {
  if (!tag) return document.createTextNode(text);
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  if (node.dataset.file) node[tag === "img" ? "src" : "href"] = outputs.get(node.dataset.file);
  node.append(text);
  for (const child of children) node.append(build(child, outputs));
  return node;
}

// show ends any work and replaces the result, so that no old figure or file stays beside new inputs.
function show(state, view = [], files = [], contents = []) {
  turn++;
  worker?.terminate();
  worker = null;
  addresses.forEach(URL.revokeObjectURL);
  addresses = files.map(({ type }, i) => URL.createObjectURL(new Blob([contents[i]], { type })));
  const outputs = new Map(files.map(({ name }, i) => [name, addresses[i]]));
  element("result").replaceChildren(...view.map((node) => build(node, outputs)));
  element("work").hidden = state !== "working";
  element("status").textContent = "";
  document.body.dataset.state = state;
  if (view.length) element("result").focus({ preventScroll: true });
  scrollTo(0, 0);
}

function tell(key, detail = "") {
  repeat = () => tell(key, detail);
  const children = [{ tag: "h2", text: phrase(key + "_title") }, { tag: "p", text: phrase(key + "_text") }];
  if (detail) children.push({ tag: "pre", text: detail });
  if (key === "stopped") children.push({ tag: "button", attributes: { "data-action": "again" }, text: phrase("again") });
  show(key, [{ tag: "div", attributes: { class: "callout " + (key === "stopped" ? "neutral" : "bad") }, children }]);
}

function progress({ text, share }) {
  if (element("status").textContent !== text) element("status").textContent = text;
  if (share > 0) element("progress").value = share;
  else element("progress").removeAttribute("value");
}

async function ask(task) {
  repeat = () => ask(task);
  show("working");
  const mine = turn;
  progress({ text: phrase("starting") });
  element("stop").focus();
  const compiled = await program;
  if (mine !== turn) return;
  if (!compiled) return tell("unsupported");
  const { files, choices, subject } = given;
  worker = new Worker(workerAddress);
  worker.onerror = (event) => mine === turn && tell("unsupported", event.message);
  worker.onmessage = ({ data }) => {
    if (mine !== turn) return;
    if (data.progress) return progress(data.progress);
    if (!data.reply) return /memory|RangeError/i.test(data.failure) ? tell("too_large") : tell("crashed", data.failure);
    const { reply, outputs } = data;
    given = { files: files.filter(({ batch }) => batch >= reply.firstBatch), choices, subject: reply.subject };
    show(reply.state, reply.view, reply.outputs, outputs);
  };
  const described = files.map(({ name, file, batch, role }) => ({ name, size: file.size, batch, role }));
  const request = JSON.stringify({ task, language: element("language").value, files: described, choices, subject });
  worker.postMessage({ program: compiled, request, files: files.map(({ file }) => file) });
}

// add takes pairs of a path and a File. A role says what the user has chosen them as.
function add(pairs, role = "") {
  if (pairs.length > mostFiles) return tell("too_many");
  if (!pairs.length) return;
  const batch = (given.files.at(-1)?.batch ?? 0) + 1;
  given.files.push(...pairs.map(([name, file]) => ({ name, file, role, batch })));
  ask("open");
}

// Browsers open a dropped folder in two ways. For a page from a file, Chromium allows only handles, and Firefox
// has only entries.
async function collectHandle(handle, name, pairs) {
  if (handle.kind === "file") return pairs.push([name, await handle.getFile()]);
  for await (const child of handle.values()) {
    if (pairs.length <= mostFiles) await collectHandle(child, name + "/" + child.name, pairs);
  }
}

async function collectEntry(entry, pairs) {
  if (entry.isFile) return pairs.push([entry.fullPath.slice(1), await new Promise((ok, fail) => entry.file(ok, fail))]);
  const reader = entry.createReader();
  for (let batch; pairs.length <= mostFiles && (batch = await new Promise((ok, fail) => reader.readEntries(ok, fail))).length; ) {
    for (const child of batch) await collectEntry(child, pairs);
  }
}

async function dropped(transfer) {
  // The items must be taken before the first await, which ends the browser's permission.
  const items = [...transfer.items].filter(({ kind }) => kind === "file").map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? { entry, handle: item.getAsFileSystemHandle?.() } : { file: item.getAsFile() };
  });
  const pairs = [];
  try {
    for (const { file, entry, handle } of items) {
      if (file) pairs.push([file.name, file]);
      else if (handle) await collectHandle(await handle, entry.name, pairs);
      else await collectEntry(entry, pairs);
    }
  } catch {
    return tell("folder_closed");
  }
  add(pairs);
}

const actions = {
  restart() {
    given = empty();
    repeat = () => {};
    show("start");
    element("files").focus();
  },
  stop: () => tell("stopped"),
  again: () => ask("open"),
  template() {
    given = empty();
    ask("template");
  },
  example() {
    given = empty();
    add([[example.name, example]]);
  },
  further(role) {
    element("further").dataset.role = role;
    element("further").click();
  },
};

const example = new File([bytesOf("example-zip")], "beispiel.zip", { type: "application/zip" });
const workerAddress = URL.createObjectURL(new Blob([element("worker").textContent], { type: "text/javascript" }));
element("example-files").href = URL.createObjectURL(example);
translate();
const program = compile().then(
  (compiled) => ((document.body.dataset.ready = "yes"), compiled),
  (error) => tell("unsupported", String(error)),
);

addEventListener("click", ({ target }) => {
  const { action, value } = target.closest?.("button[data-action]")?.dataset ?? {};
  actions[action]?.(value);
});
addEventListener("change", ({ target }) => {
  if (target.type === "file") {
    add([...target.files].map((file) => [file.webkitRelativePath || file.name, file]), target.dataset.role);
    target.value = ""; // so that choosing a corrected file again is a change
  } else if (target.id === "language") {
    translate();
    repeat();
  } else if (target.dataset.action === "choose") {
    given.choices[target.dataset.value] = { name: target.value, batch: given.files.at(-1).batch };
    ask("open");
  }
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  element("drop").classList.add("over");
});
addEventListener("dragleave", () => element("drop").classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  element("drop").classList.remove("over");
  dropped(event.dataTransfer);
});
