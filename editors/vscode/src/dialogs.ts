// The commands that add, choose and remove connections.
import * as vscode from "vscode";
import { type Choice, type Connections, nameOf } from "./connections.ts";
import { type Login, maxCredentialsSize, readCredentials, uriProblem } from "./credentials.ts";
import type { Server } from "./server.ts";
import { plain } from "./text.ts";

export function connectionCommands(connections: Connections, server: Server): Record<string, () => Promise<void>> {
  const switchTo = (choice: Choice) => server.restart(() => connections.choose(choice));
  const adding = (ask: () => Promise<Login | undefined>) => async () => {
    const login = await tested(server, await ask());
    if (login) {
      await switchTo(await connections.save(login));
    }
  };
  const add = adding(askForLogin);
  const addFromFile = adding(askForFile);

  async function choose(): Promise<void> {
    const item = (label: string, choice: Choice) => ({
      label,
      description: JSON.stringify(choice) === JSON.stringify(connections.choice) ? "current" : "",
      run: () => switchTo(choice),
    });
    const items = connections.saved.map(nameOf).map((saved) => item(`$(database) ${plain(saved)}`, { saved }));
    if (connections.fromEnvironment) {
      items.push(item("$(terminal) NEO4J_URI from the environment", "environment"));
    }
    items.push(
      { label: "$(add) Add a connection…", description: "", run: add },
      { label: "$(file) Add from a credentials file…", description: "as Aura hands out", run: addFromFile },
      item("$(debug-disconnect) No database", "none"),
    );
    await (await vscode.window.showQuickPick(items, { title: "Neo4j connection for this workspace" }))?.run();
  }

  async function remove(): Promise<void> {
    const items = connections.saved.map(nameOf).map((name) => ({ label: plain(name), name }));
    if (items.length === 0) {
      throw new Error("No connection is saved.");
    }
    const picked = await vscode.window.showQuickPick(items, { title: "Remove a connection and its password" });
    if (picked) {
      const { choice } = connections;
      if (typeof choice === "object" && choice.saved === picked.name) {
        await switchTo("none");
      }
      await connections.remove(picked.name);
    }
  }

  return {
    "gofd.connection.choose": ifTrusted(choose),
    "gofd.connection.add": ifTrusted(add),
    "gofd.connection.import": ifTrusted(addFromFile),
    "gofd.connection.remove": remove,
    "gofd.connection.disconnect": () => switchTo("none"),
  };
}

/** Resolves to a login that works, or that the user wants although it does not. */
async function tested(server: Server, login: Login | undefined): Promise<Login | undefined> {
  const attempt = login && (await server.tryLogin(login));
  if (!attempt) {
    return undefined;
  }
  if (attempt.connected) {
    void vscode.window.showInformationMessage(plain(attempt.message));
    return login;
  }
  const answer = await vscode.window.showErrorMessage("The connection does not work.", { modal: true, detail: plain(attempt.message) }, "Edit", "Save Anyway");
  if (answer === "Edit") {
    return tested(server, await askForLogin(login));
  }
  return answer && login;
}

function ifTrusted(run: () => Promise<void>): () => Promise<void> {
  return async () => {
    if (vscode.workspace.isTrusted) {
      await run();
      return;
    }
    void vscode.window
      .showWarningMessage("gofd does not connect to a database in Restricted Mode.", "Manage Trust")
      .then((answer) => answer && vscode.commands.executeCommand("workbench.trust.manage"));
  };
}

async function askForLogin(last?: Login): Promise<Login | undefined> {
  const ask = (step: number, options: vscode.InputBoxOptions) =>
    vscode.window.showInputBox({ title: `Add a Neo4j connection (${step}/4)`, ignoreFocusOut: true, ...options });

  const uri = await ask(1, { prompt: "The server's URI", value: last?.uri ?? "neo4j://localhost:7687", validateInput: (text) => uriProblem(text.trim()) });
  if (uri === undefined) return undefined;
  const username = await ask(2, { prompt: "The user", value: last?.username ?? "neo4j" });
  if (username === undefined) return undefined;
  const password = await ask(3, { prompt: "The password, for VS Code's secret storage. Leave it empty for no login", password: true, value: last?.password ?? "" });
  if (password === undefined) return undefined;
  const database = await ask(4, { prompt: "The database. Leave it empty for the user's home database", value: last?.database ?? "" });
  if (database === undefined) return undefined;
  return { uri: uri.trim(), username: username.trim() || "neo4j", password, database: database.trim() };
}

async function askForFile(): Promise<Login | undefined> {
  const [file] = (await vscode.window.showOpenDialog({ title: "A file with NEO4J_URI and its login", openLabel: "Connect" })) ?? [];
  if (!file) {
    return undefined;
  }
  if ((await vscode.workspace.fs.stat(file)).size > maxCredentialsSize) {
    throw new Error("That file is too large to be a credentials file.");
  }
  return readCredentials(await vscode.workspace.fs.readFile(file));
}
