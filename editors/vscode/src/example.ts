// The walkthrough's example. It is a copy, since a run writes beside it.
import { cp, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import * as vscode from "vscode";
import type { Page } from "./page.ts";

const folderOf = (context: vscode.ExtensionContext) => join(context.globalStorageUri.fsPath, "example");

/** Returns the example's schema. Unless `reveal` is set, a tab that it already has stays as it is. */
export async function openExample(context: vscode.ExtensionContext, reveal: boolean): Promise<vscode.Uri> {
  const folder = folderOf(context);
  await cp(context.asAbsolutePath("example"), folder, { recursive: true, force: false }); // keeps the user's edits
  const schema = vscode.Uri.file(join(folder, "parcels.gofd"));

  const isOpen = vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === schema.toString());
  if (reveal || !isOpen) {
    // The walkthrough stays in view.
    const beside = vscode.window.tabGroups.activeTabGroup.activeTab && !vscode.window.activeTextEditor;
    // showTextDocument would keep the file open, with its diagnostics, for minutes after its tab has closed.
    await vscode.commands.executeCommand("vscode.open", schema, { preview: false, viewColumn: beside ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active });
  }
  return schema;
}

export async function resetExample(context: vscode.ExtensionContext, page: Page): Promise<void> {
  const detail = "This discards your edits to parcels.gofd and parcels.jsonl, and deletes the graphs that its runs wrote.";
  if (!(await vscode.window.showWarningMessage("Reset the example?", { modal: true, detail }, "Reset"))) {
    return;
  }
  page.close(); // it tells of files that are about to go
  const schema = await openExample(context, true);
  const folder = folderOf(context);
  for (const name of await readdir(folder)) {
    if (/^parcels\.(normalized|repaired|undone)(-\d+)?\.jsonl$/.test(name)) {
      await rm(join(folder, name));
    }
  }
  await cp(context.asAbsolutePath("example/parcels.jsonl"), join(folder, "parcels.jsonl"));

  // Through the editor, which may hold unsaved text.
  const document = await vscode.workspace.openTextDocument(schema);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(schema, new vscode.Range(0, 0, document.lineCount, 0), await readFile(context.asAbsolutePath("example/parcels.gofd"), "utf8"));
  await vscode.workspace.applyEdit(edit);
  await document.save();
}
