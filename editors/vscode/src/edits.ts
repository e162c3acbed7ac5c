// Applies the server's edits to the application's files.
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

type Apply = NonNullable<lsp.WorkspaceMiddleware["handleApplyEdit"]>;

/** Afterwards it saves the files that had no unsaved changes, as a refactoring does. */
export const applyEdit: Apply = async (params, next) => {
  const files = (params.edit.documentChanges ?? []).filter((change) => lsp.TextDocumentEdit.is(change)).map(({ textDocument }) => textDocument.uri);
  const documents = () => vscode.workspace.textDocuments.filter(({ uri }) => files.some((file) => vscode.Uri.parse(file).toString() === uri.toString()));
  const unsaved = documents().filter(({ isDirty }) => isDirty);

  const cancellation = new vscode.CancellationTokenSource();
  const result = await next({ ...params, edit: ticked(params.edit, files[0]) }, cancellation.token);
  cancellation.dispose();
  if ("applied" in result && result.applied && vscode.workspace.getConfiguration("files").get("refactoring.autoSave")) {
    const saving = documents().filter((document) => document.isDirty && document.languageId !== "gofd" && !unsaved.includes(document));
    await Promise.all(saving.map((document) => document.save()));
  }
  return result;
};

/**
 * The Refactor Preview opens for a change that needs confirmation, but leaves that unticked, so that Apply would do nothing.
 * So only a change without effect asks for it, which the preview does not list: creating a file that is there.
 */
function ticked(edit: lsp.WorkspaceEdit, file: string | undefined): lsp.WorkspaceEdit {
  const annotations = Object.entries(edit.changeAnnotations ?? {});
  const asking = annotations.find(([, { needsConfirmation }]) => needsConfirmation)?.[1];
  if (!asking || !file) {
    return edit;
  }
  return {
    changeAnnotations: { ...Object.fromEntries(annotations.map(([id, annotation]) => [id, { ...annotation, needsConfirmation: false }])), preview: asking },
    documentChanges: [...(edit.documentChanges ?? []), lsp.CreateFile.create(file, { ignoreIfExists: true }, "preview")],
  };
}
