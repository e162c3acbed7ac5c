import assert from "node:assert/strict";
import { test } from "node:test";
import { environmentFor, readCredentials, uriProblem } from "../src/credentials.ts";
import { layOut } from "../src/layout.ts";
import { drawStep } from "../src/picture.ts";
import { render } from "../src/render.ts";
import { plain } from "../src/text.ts";

test("a credentials file reads the same however it was saved", () => {
  const text = "# Wait a minute\n\nexport NEO4J_URI = neo4j+s://example.com # ours\nNEO4J_PASSWORD='p$a #s=s'\nAURA_INSTANCEID=1\n";
  const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`), utf16(), utf16().swap16()]) {
    assert.deepEqual(readCredentials(bytes), { uri: "neo4j+s://example.com", username: "neo4j", password: "p$a #s=s", database: "" });
  }
});

test("a bad credentials file is refused without being quoted", () => {
  for (const text of ["", "NEO4J_PASSWORD=hunter2", "NEO4J_URI=neo4j://me:hunter2@example.com", "NEO4J_URI=hunter2"]) {
    assert.throws(() => readCredentials(Buffer.from(text)), ({ message }) => message.includes("URI") && !message.includes("hunter2"));
  }
});

test("only Bolt URIs are taken", () => {
  const good = ["neo4j://localhost", "bolt+ssc://[::1]:7687", "neo4j+s://example.com?region=eu"];
  const bad = ["", "localhost", "https://example.com", "neo4j://", "neo4j://a b", "bolt://example.com:port"];
  assert.deepEqual([...good, ...bad].filter((uri) => !uriProblem(uri)), good);
});

test("one connection's server never gets the environment's password", () => {
  const inherited = { PATH: "/bin", NEO4J_PASSWORD: "other", neo4j_database: "other" };
  assert.deepEqual(environmentFor(undefined, inherited), { PATH: "/bin" });
  assert.deepEqual(environmentFor({ uri: "bolt://example.com", username: "me", password: "", database: "" }, inherited), {
    PATH: "/bin", NEO4J_URI: "bolt://example.com", NEO4J_USERNAME: "me", NEO4J_PASSWORD: "", NEO4J_DATABASE: "",
  });
});

test("a name is never an icon or a link", () => {
  assert.doesNotMatch(plain("$(bug) [run](command:x)"), /\$\(|\]\(/);
});

const node = (variable, labels = null, keys = null) => ({ variable, labels, keys });
const edge = (source, target, ...rest) => ({ ...node(...rest), source, target });

test("no two nodes overlap, whatever the edges", () => {
  const sizes = [{ width: 30, height: 30 }, { width: 200, height: 40 }, { width: 80, height: 150 }, { width: 90, height: 60 }];
  const pairs = [[0, 1], [2, 0], [0, 3], [1, 2], [3, 1], [2, 3], [1, 1]];
  for (let chosen = 0; chosen < 1 << pairs.length; chosen++) {
    const links = pairs.filter((_, i) => chosen & (1 << i)).map(([source, target]) => ({ source, target, width: 50, height: 17 }));
    const boxes = layOut(sizes, links);
    for (const [i, a] of boxes.entries()) {
      for (const b of boxes.slice(0, i)) {
        assert.ok(Math.abs(a.x - b.x) > (a.width + b.width) / 2 || Math.abs(a.y - b.y) > (a.height + b.height) / 2, JSON.stringify(links));
      }
    }
  }
});

test("a picture marks the keys that move, and draws a loop that becomes a node", () => {
  const html = drawStep({
    before: { nodes: [node("a", ["A"])], edges: [edge(0, 0, "e", ["T"], ["stays", "moves"])] },
    after: {
      nodes: [node("a", ["A"]), node("e", ["T"], ["stays"]), node("f", ["F"], ["moves"])],
      edges: [edge(0, 1, "", ["SRC_T"]), edge(1, 0, "", ["TGT_T"]), edge(1, 2, "", ["HAS"])],
    },
  });
  assert.deepEqual([...html.matchAll(/class="(key[^"]*)"[^>]*>([^<]*)/g)].map((match) => match.slice(1).join(": ")), [
    "key: stays", "key removed: − moves", "key: stays", "key added: + moves",
  ]);
  assert.doesNotMatch(html, /NaN|Infinity/);
});

test("pictures go under the steps' headings, and names stay text", () => {
  const picture = (label) => ({ before: { nodes: [node("a", [label])], edges: null }, after: { nodes: [node("a")], edges: null } });
  const html = render({
    markdown: "# Plan\n\n```\n## Step 0\n```\n\n## Step 1\n\n<script>\n\n## Warnings\n\n## Step 2\n",
    pictures: [picture("One"), picture("</text><script>")],
  });
  assert.match(html, /Step 1<\/h2>\s*<div class="step">.*a:One.*Warnings<\/h2>\s*<h2>Step 2<\/h2>\s*<div class="step">/s);
  assert.doesNotMatch(html, /<script/);
});
