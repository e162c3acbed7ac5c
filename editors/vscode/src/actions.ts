// Runs the server's commands from the palette, the menu and the walkthrough.
import * as vscode from "vscode";
import type { Page } from "./page.ts";
import type { Action, Target } from "./protocol.ts";
import type { Server } from "./server.ts";
import { plain } from "./text.ts";

export const actions: Record<Action, { title: string; icon: string }> = {
  preview: { title: "Preview normalization", icon: "open-preview" },
  normalize: { title: "Normalize", icon: "play" },
  resume: { title: "Resume the unfinished run", icon: "debug-continue" },
  undo: { title: "Undo the latest run", icon: "discard" },
  validate: { title: "Validate on the graph", icon: "checklist" },
  explain: { title: "Explain the normal form", icon: "info" },
};

/** The schema that the user is looking at, or whose page they are reading. */
export function currentSchema(page: Page): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return page.schema ?? (document?.languageId === "gofd" ? document.uri : undefined);
}

/** Without a `kind`, it asks which graph is meant if there are two. */
export async function runAction(server: Server, action: Action, schema: vscode.Uri | undefined, kind?: Target["kind"]): Promise<void> {
  if (!schema) {
    throw new Error("Open a .gofd file first.");
  }
  await server.ready();
  // A page can outlive its schema's tab.
  if (!vscode.workspace.textDocuments.some(({ uri }) => uri.toString() === schema.toString())) {
    await vscode.commands.executeCommand("vscode.open", schema, vscode.ViewColumn.One);
  }
  await server.knows(schema);
  const targets = server.status(schema)?.targets ?? [];
  if (!kind && action !== "explain" && targets.length > 1) {
    const items = targets.map((target) => ({ label: plain(target.name), description: target.kind, target }));
    const picked = await vscode.window.showQuickPick(items, { title: `${actions[action].title}: which graph?` });
    if (!picked) {
      return;
    }
    kind = picked.target.kind;
  }
  await vscode.commands.executeCommand(`gofd.${action}`, { uri: schema.toString(), target: kind });
}
