// The live diagram beside the schema. It follows edits, and the active editor.
import { randomUUID } from "node:crypto";
import { posix } from "node:path";
import * as vscode from "vscode";
import type { DiagramOptions, Drawing } from "./protocol.ts";
import type { Server } from "./server.ts";
import { fill, type Panel } from "./webview.ts";

const pauseMs = 150;
const viewType = "gofd.diagram";

const body = `
  <header>
    <label><input type="checkbox" id="fold"> Fold groups</label>
    <label><input type="checkbox" id="normalized"> Normalized</label>
    <label><input type="checkbox" id="fit"> Fit to width</label>
    <p id="message" role="status"></p>
  </header>
  <main></main>`;

/** What media/diagram.js sends. */
type Message = ({ kind: "draw" } & DiagramOptions) | { kind: "go"; place: number };

export class Diagram implements Panel {
  readonly #changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.#changed.event;

  readonly #media: vscode.Uri;
  readonly #server: Server;
  readonly #listeners: vscode.Disposable;
  #panel: vscode.WebviewPanel | undefined;
  #schema: vscode.Uri | undefined;
  #options: DiagramOptions = { fold: false, normalized: false };
  #drawing: Drawing | null = null;
  #timer: NodeJS.Timeout | undefined;
  #request: vscode.CancellationTokenSource | undefined;

  constructor(extension: vscode.Uri, server: Server) {
    this.#media = vscode.Uri.joinPath(extension, "media");
    this.#server = server;
    this.#listeners = vscode.Disposable.from(
      this.#changed,
      vscode.window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: (panel, state: { schema?: string } | undefined) => {
          this.#restore(panel, state?.schema);
          return Promise.resolve();
        },
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (this.#shows(document.uri)) this.#redraw(pauseMs);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === "gofd" && !this.#shows(editor.document.uri)) this.#follow(editor.document.uri);
      }),
      // The server may not have been running, or not have had the file yet.
      server.onDidChange(() => {
        if (!this.#drawing) this.#redraw(pauseMs);
      }),
    );
  }

  get schema(): vscode.Uri | undefined {
    return this.#panel?.active ? this.#schema : undefined;
  }

  open(schema: vscode.Uri | undefined): void {
    if (!schema) {
      throw new Error("Open a .gofd file first.");
    }
    this.#panel?.reveal(undefined, true);
    this.#panel ??= this.#adopt(
      vscode.window.createWebviewPanel(viewType, "Diagram", { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }, {
        enableFindWidget: true,
        retainContextWhenHidden: true,
      }),
    );
    this.#follow(schema);
  }

  dispose(): void {
    this.#panel?.dispose();
    this.#listeners.dispose();
  }

  /** Takes back the tab after a reload. */
  #restore(panel: vscode.WebviewPanel, schema: string | undefined): void {
    if (this.#panel || !schema) {
      panel.dispose();
      return;
    }
    this.#panel = this.#adopt(panel);
    this.#follow(vscode.Uri.parse(schema));
  }

  #shows(uri: vscode.Uri): boolean {
    return uri.toString() === this.#schema?.toString();
  }

  #follow(schema: vscode.Uri): void {
    if (this.#panel) {
      this.#schema = schema;
      this.#panel.title = `Diagram of ${posix.basename(schema.path)}`;
      this.#redraw(0);
    }
  }

  #redraw(delayMs: number): void {
    this.#cancel();
    this.#timer = setTimeout(() => void this.#draw(), delayMs);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#request?.cancel();
  }

  async #draw(): Promise<void> {
    if (!this.#schema || !this.#panel?.visible) {
      return;
    }
    this.#request = new vscode.CancellationTokenSource();
    const { token } = this.#request;
    let drawing: Drawing | null = null;
    let message = "The schema is not open.";
    try {
      drawing = await this.#server.draw(this.#schema, this.#options, token);
    } catch (error) {
      message = error instanceof Error ? error.message : String(error);
    }
    if (!token.isCancellationRequested) {
      this.#post(drawing, message);
    }
  }

  #post(drawing: Drawing | null, otherwise: string): void {
    this.#drawing = drawing;
    void this.#panel?.webview.postMessage({ schema: this.#schema?.toString(), svg: drawing?.svg, groups: drawing?.groups, message: drawing?.message ?? otherwise });
  }

  async #go(place: number): Promise<void> {
    const range = this.#drawing?.places?.[place];
    if (range && this.#schema) {
      const tab = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).find(({ input }) => input instanceof vscode.TabInputText && this.#shows(input.uri));
      // The cursor goes to the start: a key typed over a selection would replace it.
      const start = new vscode.Position(range.start.line, range.start.character);
      await vscode.window.showTextDocument(this.#schema, { viewColumn: tab?.group.viewColumn ?? vscode.ViewColumn.One, selection: new vscode.Range(start, start) });
    }
  }

  #adopt(panel: vscode.WebviewPanel): vscode.WebviewPanel {
    panel.webview.options = { enableScripts: true, localResourceRoots: [this.#media] };
    fill(panel, this.#media, "diagram", randomUUID(), body);
    panel.webview.onDidReceiveMessage((message: Message) => {
      if (message.kind === "go") {
        void this.#go(message.place);
      } else {
        this.#options = { fold: message.fold, normalized: message.normalized };
        this.#redraw(0);
      }
    });
    let visible = true;
    panel.onDidChangeViewState(() => {
      if (panel.visible && !visible) this.#redraw(0);
      visible = panel.visible;
      this.#changed.fire();
    });
    panel.onDidDispose(() => {
      this.#panel = this.#schema = undefined;
      this.#cancel();
      this.#changed.fire();
    });
    return panel;
  }
}
