// Turns the server's Markdown into HTML, with a picture under each step's heading.
import MarkdownIt from "markdown-it";
import { drawStep } from "./picture.ts";
import type { Show } from "./protocol.ts";

const maxUnfolded = 12; // lines of Cypher

export function render({ markdown, pictures = [] }: Pick<Show, "markdown" | "pictures">): string {
  const parser = new MarkdownIt({ html: false }).disable("image");
  parser.validateLink = (link) => /^(file|https):/.test(link);
  const steps = pictures.values();
  parser.renderer.rules.heading_close = (tokens, index, options, _, renderer) => {
    const isStep = tokens[index]?.tag === "h2" && tokens[index - 1]?.content.startsWith("Step");
    const picture = isStep ? steps.next().value : undefined;
    return renderer.renderToken(tokens, index, options) + (picture ? drawStep(picture) : "");
  };
  const fence = parser.renderer.rules.fence;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const html = fence?.(tokens, index, ...rest) ?? "";
    const lines = (tokens[index]?.content.split("\n").length ?? 1) - 1;
    return tokens[index]?.info === "cypher" && lines > maxUnfolded ? `<details><summary>${String(lines)} lines of Cypher</summary>${html}</details>` : html;
  };
  // The content security policy forbids the inline style that would align a column of numbers.
  const html = parser.render(markdown).replace(/<(t[hd]) style="text-align:right">/g, '<$1 class="number">');
  return html.replace(/<table>.*?<\/table>/gs, stackStatements);
}

/** Gives a table's last column rows of its own if it holds statements, which have no room beside the numbers. */
function stackStatements(table: string): string {
  const heading = /<th>(Dependency|Declaration)<\/th>\n(?=<\/tr>)/;
  if (!heading.test(table)) {
    return table;
  }
  const columns = (table.match(/<\/th>/g)?.length ?? 1) - 1;
  return table
    .replace("<table>", '<table class="stacked">')
    .replace(heading, "")
    .replace(/<td>(<code>[^<]*<\/code>)<\/td>\n(?=<\/tr>)/g, `</tr><tr class="statement"><td colspan="${String(columns)}">$1</td>`);
}
