// Saved connections. None of this is a setting, so no workspace can name a server.
import * as vscode from "vscode";
import { type Login, loginFrom } from "./credentials.ts";

export type Connection = Omit<Login, "password">;

/** A saved connection's name, the editor's own NEO4J_* variables, or no database. */
export type Choice = { saved: string } | "environment" | "none";

const savedKey = "connections";
const choiceKey = "connection";

/** The name covers all that a password is good for, so a saved one never goes to another server. */
export function nameOf({ uri, username, database }: Connection): string {
  return `${username} at ${uri}${database && ` (${database})`}`;
}

export class Connections {
  readonly #context: vscode.ExtensionContext;

  constructor(context: vscode.ExtensionContext) {
    this.#context = context;
  }

  get saved(): Connection[] {
    return this.#context.globalState.get<Connection[]>(savedKey, []);
  }

  get fromEnvironment(): Login | undefined {
    const login = loginFrom(process.env);
    return login.uri ? login : undefined;
  }

  /** Each workspace has its own. */
  get choice(): Choice {
    return this.#context.workspaceState.get<Choice>(choiceKey, "environment");
  }

  async choose(choice: Choice): Promise<void> {
    await this.#context.workspaceState.update(choiceKey, choice);
  }

  /** Replaces a connection of the same name. */
  async save({ password, ...connection }: Login): Promise<Choice> {
    const name = nameOf(connection);
    await this.#context.secrets.store(name, password);
    await this.#context.globalState.update(savedKey, [...this.#without(name), connection]);
    return { saved: name };
  }

  async remove(name: string): Promise<void> {
    await this.#context.globalState.update(savedKey, this.#without(name));
    await this.#context.secrets.delete(name);
  }

  /** The login that the server is to use. */
  async login(): Promise<Login | undefined> {
    const { choice } = this;
    if (!vscode.workspace.isTrusted || choice === "none") {
      return undefined;
    }
    if (choice === "environment") {
      return this.fromEnvironment;
    }
    const connection = this.saved.find((candidate) => nameOf(candidate) === choice.saved);
    return connection && { ...connection, password: (await this.#context.secrets.get(choice.saved)) ?? "" };
  }

  #without(name: string): Connection[] {
    return this.saved.filter((connection) => nameOf(connection) !== name);
  }
}
