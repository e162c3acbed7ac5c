// Draws a step's patterns as SVG. The colours are in media/page.css.
import { type Box, layOut, type Size } from "./layout.ts";
import type { Pattern, PatternNode, Picture } from "./protocol.ts";
import { escapeHtml } from "./text.ts";

// These suit the 12px monospaced font of media/page.css.
const characterWidth = 7.3;
const lineHeight = 17;
const padding = 8;
const longestLine = 32;

type Change = "removed" | "added";

interface Caption extends Size {
  lines: { text: string; style: string }[];
  style: string;
}

interface Point {
  x: number;
  y: number;
}

export function drawStep({ before, after }: Picture): string {
  if (!before.nodes?.length || !after.nodes?.length) {
    return "";
  }
  const figure = (title: string, svg: string) => `<figure><figcaption>${title}</figcaption>${svg}</figure>`;
  return `<div class="step">${figure("Before", draw(before, after, "removed"))}${figure("After", draw(after, before, "added"))}</div>`;
}

/** Marks with `change` whatever `other` lacks. */
function draw(pattern: Pattern, other: Pattern, change: Change): string {
  const nodes = (pattern.nodes ?? []).map((node) => caption(node, other.nodes ?? [], other, change));
  const edges = (pattern.edges ?? []).map((edge) => ({ ...edge, ...caption(edge, other.edges ?? [], other, change) }));
  const boxes = layOut(nodes.map(({ width, height }) => ({ width: width + 2 * padding, height: Math.max(height, lineHeight) + 2 * padding })), edges);

  const covered = [...boxes];
  const shapes = edges.map((edge, index) => {
    const [from, to] = [boxes[edge.source], boxes[edge.target]];
    if (!from || !to) {
      return "";
    }
    const ends = ({ source, target }: typeof edge) => [source, target].sort().join();
    const earlier = edges.slice(0, index).filter((rival) => ends(rival) === ends(edge)).length;
    const { path, tip, behind, label } = from === to ? loop(from, edge, earlier) : line(from, to, edge, earlier);
    covered.push(label);
    const angle = (Math.atan2(tip.y - behind.y, tip.x - behind.x) * 180) / Math.PI;
    return `<g class="edge ${edge.style}"><path class="line" d="${path}"/>
      <path class="head" d="M0 0l-9 4v-8z" transform="translate(${tip.x} ${tip.y}) rotate(${angle})"/>${text(edge, label)}</g>`;
  });
  for (const [index, box] of boxes.entries()) {
    const node = nodes[index];
    if (node) {
      shapes.push(`<g class="node ${node.style}"><rect x="${box.x - box.width / 2}" y="${box.y - box.height / 2}"
        width="${box.width}" height="${box.height}" rx="${node.lines.length > 0 ? 8 : box.height / 2}"/>${text(node, box)}</g>`);
    }
  }

  const left = Math.min(...covered.map((box) => box.x - box.width / 2)) - 2;
  const top = Math.min(...covered.map((box) => box.y - box.height / 2)) - 2;
  const width = Math.max(...covered.map((box) => box.x + box.width / 2)) + 2 - left;
  const height = Math.max(...covered.map((box) => box.y + box.height / 2)) + 2 - top;
  return `<svg viewBox="${left} ${top} ${width} ${height}" width="${width}">${shapes.join("")}</svg>`;
}

/** `peers` are the other pattern's objects of the same kind. */
function caption(object: PatternNode, peers: PatternNode[], other: Pattern, change: Change): Caption {
  const title = ({ variable, labels }: PatternNode) => variable + (labels?.length ? `:${labels.join("&")}` : "");
  const same = (candidate: PatternNode) => (object.variable ? candidate.variable === object.variable : title(candidate) === title(object));
  // An edge that becomes a node keeps its variable, and the keys that it does not give up.
  const counterpart = [...peers, ...(other.nodes ?? []), ...(other.edges ?? [])].find(same);
  const lines = [
    ...(title(object) ? [{ text: shorten(title(object)), style: "title" }] : []),
    ...(object.keys ?? []).map((key) =>
      counterpart?.keys?.includes(key) ? { text: shorten(key), style: "key" } : { text: `${change === "added" ? "+" : "−"} ${shorten(key)}`, style: `key ${change}` },
    ),
  ];
  return {
    lines,
    style: peers.some(same) ? "" : change,
    width: Math.max(lineHeight, ...lines.map((line) => columns(line.text) * characterWidth)),
    height: lines.length * lineHeight,
  };
}

function shorten(name: string): string {
  const characters = Array.from(new Intl.Segmenter().segment(name), ({ segment }) => segment);
  return characters.length > longestLine ? `${characters.slice(0, longestLine - 1).join("")}…` : name;
}

/** Errs on the wide side for scripts and emoji that may take two columns. */
function columns(line: string): number {
  return line.length + (line.match(/[\u2e80-\ud7ff\uf900-\uffef]/g)?.length ?? 0);
}

function text({ lines, height }: Caption, { x, y }: Point): string {
  const top = y - height / 2 + lineHeight / 2;
  return lines.map((line, row) => `<text class="${line.style}" x="${x}" y="${top + row * lineHeight}">${escapeHtml(line.text)}</text>`).join("");
}

interface Route {
  path: string;
  tip: Point;
  /** Where the arrow comes from. */
  behind: Point;
  label: Box;
}

/** A straight arrow, or one that bows away from the `earlier` ones between the same nodes. */
function line(from: Box, to: Box, { width, height }: Size, earlier: number): Route {
  const level = from.y === to.y;
  const bow = earlier * 2 * (level ? height + 2 * lineHeight : width + 2 * lineHeight);
  const start = border(from, to);
  const end = border(to, from);
  const behind = { x: (start.x + end.x) / 2 + (level ? 0 : -bow), y: (start.y + end.y) / 2 + (level ? bow : 0) };
  const [tail, tip] = [border(from, behind), border(to, behind)];
  const middle = { x: (tail.x + 2 * behind.x + tip.x) / 4, y: (tail.y + 2 * behind.y + tip.y) / 4 };
  const side = earlier > 0 ? -1 : 1;
  const label = level ? { x: middle.x, y: middle.y - side * (height / 2 + 3) } : { x: middle.x + side * (width / 2 + padding), y: middle.y };
  return { path: `M${tail.x} ${tail.y}Q${behind.x} ${behind.y} ${tip.x} ${tip.y}`, tip, behind, label: { ...label, width, height } };
}

function loop(box: Box, { width, height }: Size, earlier: number): Route {
  const top = box.y - box.height / 2;
  const rise = 32 + earlier * 2 * (height + lineHeight);
  const [tip, behind] = [{ x: box.x + 8, y: top }, { x: box.x + 28, y: top - rise }];
  const label = { x: box.x, y: top - rise * 0.75 - height / 2 - 3, width, height };
  return { path: `M${box.x - 8} ${top}C${box.x - 28} ${behind.y} ${behind.x} ${behind.y} ${tip.x} ${tip.y}`, tip, behind, label };
}

/** Where the way from the box's centre towards a point leaves the box. */
function border(box: Box, towards: Point): Point {
  const [dx, dy] = [towards.x - box.x, towards.y - box.y];
  const scale = Math.min(box.width / 2 / Math.abs(dx), box.height / 2 / Math.abs(dy));
  return { x: box.x + dx * scale, y: box.y + dy * scale };
}
