import { Refusal, type StandInBook } from "./excelBook.ts";
import { workbookObject } from "./excelObjects.ts";

const PATH = { root: 1, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };
const MOST_BYTES = 5_000_000;
// Flags on a request. office.js sets the first if any action in it, or any object that it names, counts as a write.
const WRITES = 1;
const WAITS_FOR_CELL_EDIT = 64;

/** Answers the batches that office.js sends, strictly. */
export class ExcelRequests {
  /** What Excel would have refused or this stand-in does not know. A test expects none. */
  readonly violations: string[] = [];
  /** The name of each method and property that was used, in order. */
  readonly log: string[] = [];
  /** Sees each of those names first, and may answer with an error code, such as "GeneralException". */
  refuse: (name: string) => string | void = () => {};
  /** While this is set, a write is a violation: in Excel it could clear the user's Undo. */
  onlyReading = false;
  private editing: { ended: Promise<void>; end(): void } | null = null;
  private readonly references = new Map<string, unknown>();

  constructor(
    private readonly book: StandInBook,
    /** Takes what office.js sends by itself, by the action's name. */
    private readonly runtime: Record<string, (argument: any) => void>,
  ) {}

  startCellEdit(): void {
    let end!: () => void;
    this.editing ??= { ended: new Promise((resolve) => (end = resolve)), end: () => end() };
  }

  endCellEdit(): void {
    this.editing?.end();
    this.editing = null;
  }

  noteWrite(what: string): void {
    if (this.onlyReading) this.violations.push(`A write while reading: ${what}`);
  }

  async execute(body: string, flags: number): Promise<string> {
    const request = JSON.parse(body);
    const own = request.Actions.find(({ Name }: any) => Name in this.runtime);
    if (own) {
      this.runtime[own.Name](own.ArgumentInfo?.Arguments[0]);
      return JSON.stringify({ Results: [] });
    }
    if (flags & WRITES) {
      const steps = [...Object.values(request.ObjectPaths), ...request.Actions];
      this.noteWrite(steps.flatMap(({ Name }) => Name || []).join(", "));
    }
    if (flags & WAITS_FOR_CELL_EDIT) await this.editing?.ended;
    try {
      if (this.editing) throw new Refusal("InvalidOperationInCellEditMode");
      if (Buffer.byteLength(body) > MOST_BYTES) throw new Error("The request is over 5 MB");
      const reply = JSON.stringify({ Results: this.run(request) });
      if (Buffer.byteLength(reply) > MOST_BYTES) throw new Error("The reply is over 5 MB");
      return reply;
    } catch (error: any) {
      if (!(error instanceof Refusal) || error.code === "InvalidArgument") this.violations.push(error.message);
      return JSON.stringify({ Error: { Code: error.code ?? "GeneralException", Message: error.message } });
    }
  }

  /** As in Excel, actions before a failure keep their effect, and objects are found anew in each batch. */
  private run({ Actions, ObjectPaths }: any): object[] {
    const objects = new Map<number, any>();
    const argumentsOf = ({ ArgumentInfo }: any): any[] =>
      (ArgumentInfo?.Arguments ?? []).map((value: unknown, index: number) => {
        const path = ArgumentInfo.ReferencedObjectPathIds?.[index];
        return path ? objectAt(path) : value;
      });
    const find = (path: any): any => {
      if (path.ObjectPathType === PATH.root) return this.root();
      if (path.ObjectPathType === PATH.reference) return this.references.get(path.Name);
      const parent = objectAt(path.ParentObjectPathId);
      if (path.ObjectPathType === PATH.property) return this.member(parent, path.Name);
      return this.member(parent, path.ObjectPathType === PATH.indexer ? "item" : path.Name)(...argumentsOf(path));
    };
    const objectAt = (id: number): any => {
      if (!objects.has(id)) objects.set(id, find(ObjectPaths[id]));
      return objects.get(id);
    };
    return Actions.flatMap((action: any) => {
      if (action.ActionType === ACTION.trace) return [{ ActionId: action.Id, Value: null }];
      const Value = this.perform(action, objectAt(action.ObjectPathId), argumentsOf(action));
      return Value === undefined ? [] : [{ ActionId: action.Id, Value }];
    });
  }

  private perform({ ActionType, Name, QueryInfo }: any, target: any, args: any[]): unknown {
    if (ActionType === ACTION.instantiate) return target && this.loaded(target, []);
    if (ActionType === ACTION.load) return target && this.loaded(target, QueryInfo.Select);
    if (Name === "_KeepReference") return;
    if (ActionType === ACTION.method) return this.member(target, Name)(...args);
    if (ActionType !== ACTION.set) throw new Error(`Unknown action ${ActionType}`);
    this.use(target, Name);
    target[Name] = args[0];
  }

  private loaded(target: any, names: string[]): object {
    if (names.length > 0 && "_Items" in target) {
      const itemNames = names.map((name) => name.replace(/^items\//, ""));
      return { _Items: target._Items.map((item: unknown) => this.loaded(item, itemNames)) };
    }
    const { Id, _ReferenceId } = target;
    if (_ReferenceId) this.references.set(_ReferenceId, target);
    const keys = names.map((name) => name[0].toUpperCase() + name.slice(1));
    return { Id, _ReferenceId, ...Object.fromEntries(keys.map((key) => [key, this.member(target, key)])) };
  }

  private root(): object {
    return {
      ...workbookObject(this.book),
      _GetObjectByReferenceId: (id: string) => this.references.get(id),
      _RemoveReference() {},
    };
  }

  private member(target: any, name: string): any {
    this.use(target, name);
    return target[name];
  }

  private use(target: any, name: string): void {
    if (!target || !(name in target)) throw new Error(`Unknown member ${name}`);
    this.log.push(name);
    const code = this.refuse(name);
    if (code) throw new Refusal(code, "Refused by the test");
  }
}
