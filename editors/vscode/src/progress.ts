// The language client shows progress in the status bar alone, with no button in sight.
// Once a command starts to write, this adds a notification with a bar and Cancel.
import * as vscode from "vscode";
import type * as lsp from "vscode-languageclient/node";
import { plain } from "./text.ts";

interface Bar {
  progress: vscode.Progress<{ message?: string; increment?: number }>;
  percentage: number;
  end: () => void;
}

export class RunProgress {
  readonly #bars = new Map<lsp.ProgressToken, Bar>();
  readonly #cancel: (token: lsp.ProgressToken) => void;

  constructor(cancel: (token: lsp.ProgressToken) => void) {
    this.#cancel = cancel;
  }

  update(token: lsp.ProgressToken, value: lsp.WorkDoneProgressBegin | lsp.WorkDoneProgressReport | lsp.WorkDoneProgressEnd): void {
    if (value.kind === "end") {
      this.#bars.get(token)?.end();
      this.#bars.delete(token);
    } else if (value.kind === "report" && value.percentage !== undefined) {
      if (!this.#bars.has(token)) {
        this.#open(token);
      }
      const bar = this.#bars.get(token);
      if (bar) {
        bar.progress.report({ message: plain(value.message ?? ""), increment: value.percentage - bar.percentage });
        bar.percentage = value.percentage;
      }
    }
  }

  endAll(): void {
    for (const token of this.#bars.keys()) {
      this.update(token, { kind: "end" });
    }
  }

  #open(token: lsp.ProgressToken): void {
    const options = { location: vscode.ProgressLocation.Notification, title: "gofd", cancellable: true };
    void vscode.window.withProgress(options, (progress, cancellation) => {
      cancellation.onCancellationRequested(() => this.#cancel(token));
      return new Promise<void>((end) => this.#bars.set(token, { progress, percentage: 0, end }));
    });
  }
}
