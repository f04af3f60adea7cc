// The types of page.js and worker.js. Those that pass to and from Go are defined in page.go and list.go.

/** The script keeps the list between two requests, and never looks into it. */
type List = object;

interface ListFile {
  path: string;
  content: number;
  fault: "" | "too_large" | "unreadable";
}

/** Buttons bring further kinds of event as JSON. */
interface ListEvent {
  add?: ListFile[];
  as?: string;
  example?: boolean;
}

interface Found {
  path: string;
  file: File;
}

interface Content extends Found {
  bytes: Uint8Array | null;
}

interface ViewNode {
  tag?: string;
  attributes?: Record<string, string>;
  text?: string;
  children?: ViewNode[];
}

type View = Partial<Record<"lead" | "save" | "list" | "detail", ViewNode[] | null>>;

interface Reply {
  state: string;
  final: boolean;
  list: List;
  contents: number[];
  view: View;
  outputs: { name: string; type: string }[] | null;
}

interface ToWorker {
  program?: WebAssembly.Module;
  rehearsal?: Uint8Array;
  request?: string;
  bytes?: Map<number, Uint8Array | null>;
}

interface FromWorker {
  ready?: boolean;
  progress?: { text: string; share: number };
  reply?: Reply;
  data?: Uint8Array<ArrayBuffer>[]; // of the reply's outputs
  failure?: string;
}

/** What the Go program calls. */
interface Host {
  ready(serve: (request: string) => void): void;
  read(content: number): Uint8Array;
  progress(text: string, share: number): void;
  show(reply: string, data: Uint8Array<ArrayBuffer>[]): void;
}

// Go's wasm_exec.js defines these.
declare const fs: { writeSync(descriptor: number, bytes: Uint8Array): number };
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

// Only some browsers have these.
interface Uint8ArrayConstructor {
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
}
interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle>;
}
