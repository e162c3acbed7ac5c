// Starts, restarts and stops the language server.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import type { Connections } from "./connections.ts";
import { environmentFor, type Login } from "./credentials.ts";
import { applyEdit } from "./edits.ts";
import type { Page } from "./page.ts";
import { probe } from "./probe.ts";
import { RunProgress } from "./progress.ts";
import type { Argument, AskPath, Attempt, DiagramOptions, Drawing, Result, Show, Status } from "./protocol.ts";
import { serveQueries } from "./queries.ts";
import { pickTarget } from "./targets.ts";
import { plain } from "./text.ts";

const statusTimeoutMs = 30_000;

export class Server {
  readonly log = vscode.window.createOutputChannel("gofd", { log: true });
  readonly #changed = new vscode.EventEmitter<void>();
  /** Fires when a status changes, and when the server starts or stops. */
  readonly onDidChange = this.#changed.event;

  readonly #context: vscode.ExtensionContext;
  readonly #connections: Connections;
  readonly #page: Page;
  readonly #statuses = new Map<string, Status>();
  #client: lsp.LanguageClient | undefined;
  #restarts: Promise<unknown> = Promise.resolve();
  #restarting = 0;
  #commands = 0;
  #wanted = false;

  constructor(context: vscode.ExtensionContext, connections: Connections, page: Page) {
    this.#context = context;
    this.#connections = connections;
    this.#page = page;
    context.subscriptions.push(
      this.log,
      this.#changed,
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.#statuses.delete(uri.toString())),
      vscode.workspace.onDidChangeConfiguration(async (change) => {
        if (change.affectsConfiguration("gofd")) {
          await this.#restarts;
          if (this.#client?.isRunning()) {
            await this.#client.sendNotification(lsp.DidChangeConfigurationNotification.type, { settings: null }); // it then asks for them
          }
        }
      }),
    );
  }

  get stopped(): boolean {
    return this.#restarting === 0 && (this.#client?.state ?? lsp.State.Stopped) === lsp.State.Stopped;
  }

  /** Whether anything has asked for the server yet. */
  get wanted(): boolean {
    return this.#wanted;
  }

  status(schema: vscode.Uri): Status | undefined {
    return this.#statuses.get(schema.toString());
  }

  /** Starts the server the first time, and waits for a restart that is under way. */
  async ready(): Promise<void> {
    await (this.#wanted ? this.#restarts : this.restart());
    if (!this.#client?.isRunning()) {
      throw new Error("The server is not running. Run “gofd: Show the Log” to see why.");
    }
  }

  /** Waits for a schema's first status, which names its graphs. */
  async knows(schema: vscode.Uri): Promise<void> {
    await new Promise<void>((resolve, reject) => {
      const settle = (error?: Error) => {
        clearTimeout(timer);
        listener.dispose();
        if (error) reject(error);
        else resolve();
      };
      const check = () => {
        if (this.status(schema)) settle();
      };
      const timer = setTimeout(() => settle(new Error("The server has not read this file. Is it a .gofd file on disk?")), statusTimeoutMs);
      const listener = this.onDidChange(check);
      check();
    });
  }

  /** Resolves to null if the schema is not open. */
  async draw(schema: vscode.Uri, options: DiagramOptions, cancellation: vscode.CancellationToken): Promise<Drawing | null> {
    await this.ready();
    return (await this.#client?.sendRequest<Drawing | null>("gofd/diagram", { textDocument: { uri: schema.toString() }, ...options }, cancellation)) ?? null;
  }

  /** Resolves to undefined if the user cancels it. */
  async tryLogin(login: Login): Promise<Attempt | undefined> {
    const options = { location: vscode.ProgressLocation.Notification, title: "Trying the login…", cancellable: true };
    return vscode.window.withProgress(options, (_, cancellation) => probe(this.#program(), login, cancellation));
  }

  /** Restarts run one after another. `reconfigure` runs only if this one goes ahead. */
  restart(reconfigure?: () => Promise<void>): Promise<void> {
    this.#wanted = true;
    this.#restarting++;
    const restarted = this.#restarts
      .then(async () => {
        if (this.#commands > 0) {
          throw new Error("A command is still running. Answer it, cancel it or let it finish first.");
        }
        await reconfigure?.();
        await this.stop();
        this.#client = await this.#newClient();
        await this.#client.start();
      })
      .finally(() => {
        this.#restarting--;
        this.#changed.fire();
      });
    this.#restarts = restarted.catch(() => undefined);
    return restarted;
  }

  async stop(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    // After a failure here the client ends the process itself.
    await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
  }

  #program(): string {
    const chosen = vscode.workspace.getConfiguration("gofd").get<string>("server.path");
    if (!chosen) {
      return this.#context.asAbsolutePath(process.platform === "win32" ? "bin/gofd.exe" : "bin/gofd");
    }
    // A relative path could find a program in the workspace.
    if (!isAbsolute(chosen) || !existsSync(chosen)) {
      throw new Error(`The setting gofd.server.path must be the absolute path of a program, and ${chosen} is not.`);
    }
    return chosen;
  }

  async #newClient(): Promise<lsp.LanguageClient> {
    const progress = new RunProgress((token) => void client.sendNotification(lsp.WorkDoneProgressCancelNotification.type, { token }));
    const env = environmentFor(await this.#connections.login(), process.env);
    const client: lsp.LanguageClient = new lsp.LanguageClient(
      "gofd",
      { command: this.#program(), args: ["lsp"], options: { env, cwd: this.#context.extensionPath } },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ language: "gofd", scheme })),
        outputChannel: this.log,
        initializationOptions: { statusNotification: true, showRequest: true, askPathRequest: true, connectHelp: "Choose a connection from gofd's item in the status bar" },
        middleware: {
          executeCommand: async (command, args, next) => {
            const aimed = await this.#aim(args);
            return aimed && this.#track(next(command, aimed) as Promise<Result | undefined>);
          },
          workspace: { handleApplyEdit: applyEdit },
          handleWorkDoneProgress: (token, value, next) => {
            progress.update(token, value);
            next(token, value);
          },
        },
      },
    );
    serveQueries(client);
    client.onNotification("gofd/status", (status: Status) => {
      this.#statuses.set(vscode.Uri.parse(status.uri).toString(), status);
      this.#changed.fire();
    });
    client.onRequest("gofd/show", (show: Show) => {
      this.#page.show(show);
      return null;
    });
    client.onRequest("gofd/askPath", async ({ prompt, path }: AskPath) => {
      const options = { prompt: `${plain(prompt)} this file, relative to the schema`, value: path, ignoreFocusOut: true };
      return (await vscode.window.showInputBox(options)) ?? null;
    });
    client.onRequest(lsp.ShowMessageRequest.type, async ({ message, actions }) => {
      const title = await this.#page.ask(message, actions?.map((action) => action.title) ?? []);
      return title === undefined ? null : { title };
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === lsp.State.Stopped) {
        progress.endAll();
        this.#page.declineAll();
        this.#statuses.clear();
      }
      this.#changed.fire();
    });
    return client;
  }

  /** Asks which graph a lens is for, as the palette does. The server's own question would need a page. */
  async #aim(args: unknown[]): Promise<unknown[] | undefined> {
    const argument = args[0] as Argument | undefined;
    const targets = (argument?.ask && !argument.target && this.status(vscode.Uri.parse(argument.uri))?.targets) || [];
    if (targets.length < 2) {
      return args;
    }
    const target = await pickTarget(targets);
    return target && [{ ...argument, target }];
  }

  async #track(command: Promise<Result | undefined>): Promise<Result | undefined> {
    this.#commands++;
    try {
      const result = await command;
      // A command that was cancelled from the status bar leaves its question behind.
      if (result?.outcome === "declined" && this.#commands === 1) {
        this.#page.decline();
      }
      return result;
    } finally {
      this.#commands--;
    }
  }
}
