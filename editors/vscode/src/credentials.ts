// A login, and the forms in which users have one.

export interface Login {
  uri: string;
  username: string;
  password: string;
  database: string;
}

export const maxCredentialsSize = 1 << 20;

const variables = {
  uri: "NEO4J_URI",
  username: "NEO4J_USERNAME",
  password: "NEO4J_PASSWORD",
  database: "NEO4J_DATABASE",
} as const;

/** Says what is wrong with a URI, without repeating it: it may hold a password. */
export function uriProblem(uri: string): string | undefined {
  if (uri.includes("@")) {
    return "Leave the user and the password out of the URI.";
  }
  if (!/^(neo4j|bolt)(\+s|\+ssc)?:\/\/\S+$/i.test(uri) || !URL.canParse(uri) || !new URL(uri).hostname) {
    return "The URI must look like neo4j://localhost:7687 or neo4j+s://example.com.";
  }
  return undefined;
}

export function loginFrom(values: Record<string, string | undefined>): Login {
  return {
    uri: values[variables.uri] ?? "",
    username: values[variables.username] || "neo4j",
    password: values[variables.password] ?? "",
    database: values[variables.database] ?? "",
  };
}

/** Returns an environment in which the server finds this login and no other. */
export function environmentFor(login: Login | undefined, inherited: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const environment = Object.fromEntries(Object.entries(inherited).filter(([name]) => !/^NEO4J_/i.test(name)));
  if (login) {
    for (const field of ["uri", "username", "password", "database"] as const) {
      environment[variables[field]] = login[field];
    }
  }
  return environment;
}

/** Reads NAME=value lines as `gofd --env-file` does: a value is literal but for quotes and a comment. */
export function readCredentials(bytes: Uint8Array): Login {
  const values = new Map<string, string>();
  for (const line of decode(bytes).split(/[\r\n]+/)) {
    const [, name, value] = /^(?:export )?\s*(\w+)\s*=\s*(.*)$/.exec(line.trim()) ?? [];
    if (name && value !== undefined) {
      values.set(name, /^(["'])(.*?)\1(?:\s+#.*)?$/.exec(value)?.[2] ?? value.replace(/ #.*/, "").trim());
    }
  }
  const login = loginFrom(Object.fromEntries(values));
  const problem = login.uri ? uriProblem(login.uri) : "It needs a line such as NEO4J_URI=neo4j://localhost.";
  if (problem) {
    throw new Error(`That file cannot be used. ${problem}`);
  }
  return login;
}

function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  return new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8").decode(bytes);
}
