import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { eventually } from "./support.mjs";

const wrong = "(a:A:k) :: a.k => zz\n";
const undefinedAt = (place) => [`${place} Error undefined-variable zz`];

export function editing(code) {
  test("an emoji does not shift a range", async () => {
    await code.open("emoji.gofd", "(`😀`:`Ünï😀`:k) :: `😀`.k => zz\n");
    await eventually(code.findings, undefinedAt("emoji.gofd:1"));
  });

  test("formatting keeps a byte-order mark, makes mixed line ends one kind, and adds no line", async () => {
    await code.open("windows.gofd", "\ufeff(a:A:k)::a.k=>a\r\n\r\n\r\n\n(b:B:k)::b.k=>b");
    await code.run("editor.action.formatDocument");
    await code.run("workbench.action.files.save");
    assert.equal(readFileSync(join(code.folder, "windows.gofd"), "utf8"), "\ufeff(a:A:k) :: a.k => a\r\n\r\n(b:B:k) :: b.k => b\r\n");
    await eventually(code.findings, []);
  });

  test("an untitled buffer is checked and previewed", async () => {
    await code.api(async (vscode, content) => {
      await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "gofd", content }));
    }, "(a:`<img src=x>`:k&v) :: a.k => a.v\n");
    await eventually(code.findings, /^Untitled-1:1 \w+ redundancy/);
    await code.run("gofd.file.preview");
    await code.panel.locator("svg", { hasText: "a:<img src=x>" }).first().waitFor();
    assert.equal(await code.panel.locator("img").count(), 0);
  });

  test("no diagnostic is left after a rename, a delete or a close", async () => {
    const change = (method, ...names) =>
      code.api((vscode, method, paths) => {
        const edit = new vscode.WorkspaceEdit();
        edit[method](...paths.map((path) => vscode.Uri.file(path)));
        return vscode.workspace.applyEdit(edit);
      }, method, names.map((name) => join(code.folder, name)));

    await code.open("old.gofd", wrong);
    await eventually(code.findings, undefinedAt("old.gofd:1"));
    await change("renameFile", "old.gofd", "new.gofd");
    await eventually(code.findings, undefinedAt("new.gofd:1"));
    await change("deleteFile", "new.gofd");
    await eventually(code.findings, []);

    await code.open("closed.gofd", wrong);
    await eventually(code.findings, undefinedAt("closed.gofd:1"));
    await code.run("workbench.action.closeActiveEditor");
    await eventually(code.findings, []);
  });

  test("2,000 rapid edits end on the right text and diagnostics", async () => {
    await code.open("rapid.gofd", "");
    // Each line is typed in 20 edits, two of which delete: -3 takes back three code units.
    const keystrokes = (line, last) => ["(", "`😀`", ":", `L${line}`, ...":k)::", "é😀", -3, "`😀`", ...".k=>", "\n", "backspace", last, "\n"];
    const edits = Array.from({ length: 100 }, (_, line) => keystrokes(line, line === 99 ? "zz" : "`😀`")).flat();
    assert.equal(edits.length, 2000);
    // This is how an input method types. The commands run in order, and none waits for the last.
    await code.api(async (vscode, edits) => {
      const type = (text, replaceCharCnt) => vscode.commands.executeCommand("replacePreviousChar", { text, replaceCharCnt });
      await Promise.all(edits.map((edit) => {
        if (edit === "backspace") return vscode.commands.executeCommand("deleteLeft");
        return typeof edit === "string" ? type(edit, 0) : type("", -edit);
      }));
    }, edits);
    await eventually(() => code.api((vscode) => vscode.window.activeTextEditor.document.version), 2001);
    await eventually(code.findings, undefinedAt("rapid.gofd:100"));

    await code.moveTo(99, 0);
    await code.run("editor.action.deleteLines");
    // Formatting edits the server's copy, so it comes out right only if that copy is.
    await code.run("editor.action.formatDocument");
    await eventually(code.text, Array.from({ length: 99 }, (_, line) => `(\`😀\`:L${line}:k) :: \`😀\`.k => \`😀\`\n`).join(""));
    await eventually(code.findings, []);
  });

  test("a setting takes effect at once", async () => {
    const setLenses = (on) => code.api((vscode, on) => vscode.workspace.getConfiguration("gofd").update("codeLenses", on, true), on);
    const lenses = () => code.page.locator(".codelens-decoration a").allInnerTexts();
    await code.open("settings.gofd", "(a:A:k) :: a.k => a\n");
    await eventually(lenses, ["Nothing to normalize (GN-BCNF)"]);
    await setLenses(false);
    await eventually(lenses, []);
    await setLenses(true);
  });

  test("Enter after a whole statement starts a line, and snippets come only at a start", async () => {
    const suggestions = code.page.locator(".suggest-widget.visible .monaco-list-row");
    const start = "(o:Order:id)-->(c:Customer:city) :: o => ";
    await code.open("enter.gofd", start);
    await code.moveTo(0, start.length);
    await code.page.keyboard.type("c");
    await suggestions.filter({ hasText: "c.city" }).waitFor();
    assert.doesNotMatch((await suggestions.allInnerTexts()).join(), /composite-key/);
    await code.page.keyboard.press("Enter");
    await eventually(code.text, `${start}c\n`);

    const fast = `${start}c\n${start}c.city\n`;
    await code.page.keyboard.type(`${fast}composite`, { delay: 15 });
    await suggestions.filter({ hasText: "composite-key" }).waitFor();
    await code.page.keyboard.press("Enter");
    await eventually(code.text, `${start}c\n${fast}(n:Label:a&b) :: n.a, n.b => n`);
  });

  test("fix on save takes a rule's comment along, and a second label stays a label", async () => {
    const [key, other] = ["(a:A:k) :: a.k => a\n", "(b:B:k) :: b.k => b\n"];
    const onSave = (actions) => code.api((vscode, actions) => vscode.workspace.getConfiguration("editor").update("codeActionsOnSave", actions, true), actions);
    await onSave({ "source.fixAll.gofd": "explicit" });
    await code.open("save.gofd", `${key}// Said again.\n${key}${other}`);
    await code.moveTo(4, 0);
    await code.run("type", { text: "(x:Person:Employee {name}) :: x.name => x" });
    await eventually(code.findings, /syntax \{name\}/);
    await code.codeAction("Join the labels", async () => /Person&Employee/.test(await code.text()));
    await code.run("workbench.action.files.save");
    await onSave({});
    assert.equal(readFileSync(join(code.folder, "save.gofd"), "utf8"), `${key}${other}(x:Person&Employee:name) :: x.name => x`);
  });
}
