// Turns the server's Markdown into HTML, with a picture under each step's heading.
import MarkdownIt from "markdown-it";
import { drawStep } from "./picture.ts";
import type { Show } from "./protocol.ts";

export function render({ markdown, pictures = [] }: Pick<Show, "markdown" | "pictures">): string {
  const parser = new MarkdownIt({ html: false }).disable("image");
  const steps = pictures.values();
  parser.renderer.rules.heading_close = (tokens, index, options, _, renderer) => {
    const isStep = tokens[index]?.tag === "h2" && tokens[index - 1]?.content.startsWith("Step");
    const picture = isStep ? steps.next().value : undefined;
    return renderer.renderToken(tokens, index, options) + (picture ? drawStep(picture) : "");
  };
  // The content security policy forbids the inline style that would align a column of numbers.
  return parser.render(markdown).replace(/<(t[hd]) style="text-align:right">/g, '<$1 class="number">');
}
