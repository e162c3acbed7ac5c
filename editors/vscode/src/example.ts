// The walkthrough's example. It is a copy, since a run writes beside it.
import { cp, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import * as vscode from "vscode";
import type { Page } from "./page.ts";

const folderOf = (context: vscode.ExtensionContext) => join(context.globalStorageUri.fsPath, "example");
const fileOf = (context: vscode.ExtensionContext, name: string) => vscode.Uri.file(join(folderOf(context), name));
const groupOf = (file: vscode.Uri) =>
  vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === file.toString()));

/** Returns the example's schema. Unless `reveal` is set, a tab that it already has stays as it is. */
export async function openExample(context: vscode.ExtensionContext, reveal: boolean): Promise<vscode.Uri> {
  await cp(context.asAbsolutePath("example"), folderOf(context), { recursive: true, force: false }); // keeps the user's edits
  const schema = fileOf(context, "parcels.gofd");
  if (reveal || !groupOf(schema)) {
    // The walkthrough stays in view.
    const beside = vscode.window.tabGroups.activeTabGroup.activeTab && !vscode.window.activeTextEditor;
    // showTextDocument would keep the file open, with its diagnostics, for minutes after its tab has closed.
    await vscode.commands.executeCommand("vscode.open", schema, { preview: false, viewColumn: beside ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active });
  }
  return schema;
}

/** Opens it in the schema's column. */
export async function openApplication(context: vscode.ExtensionContext): Promise<void> {
  await openExample(context, false);
  const viewColumn = groupOf(fileOf(context, "parcels.gofd"))?.viewColumn;
  await vscode.commands.executeCommand("vscode.open", fileOf(context, "courier.py"), { preview: false, viewColumn });
}

export async function resetExample(context: vscode.ExtensionContext, page: Page): Promise<void> {
  const detail = "This discards your edits to parcels.gofd, parcels.jsonl and courier.py, and deletes the graphs and migrations that its runs wrote.";
  if (!(await vscode.window.showWarningMessage("Reset the example?", { modal: true, detail }, "Reset"))) {
    return;
  }
  page.close(); // it tells of files that are about to go
  await openExample(context, true);
  const folder = folderOf(context);
  for (const name of await readdir(folder)) {
    if (/^(parcels\.(normalized|repaired|undone)(-\d+)?\.jsonl|\d+-parcels\.json)$/.test(name)) {
      await rm(join(folder, name));
    }
  }
  for (const name of ["parcels.jsonl", "courier.py", "parcels.gofd"]) {
    await restore(fileOf(context, name), context.asAbsolutePath(join("example", name)));
  }
}

/** Goes through the editor if that has the file, and so may hold unsaved text. */
async function restore(file: vscode.Uri, original: string): Promise<void> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === file.toString());
  if (!document) {
    await cp(original, file.fsPath);
    return;
  }
  const edit = new vscode.WorkspaceEdit();
  edit.replace(file, new vscode.Range(0, 0, document.lineCount, 0), await readFile(original, "utf8"));
  await vscode.workspace.applyEdit(edit);
  await document.save();
}
