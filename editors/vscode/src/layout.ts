// Places a pattern's nodes: a path runs from left to right, and what branches off it hangs below.
import type { PatternEdge } from "./protocol.ts";

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the centre. */
export interface Box extends Size {
  x: number;
  y: number;
}

/** An edge, with the size of its caption. */
export type Link = Pick<PatternEdge, "source" | "target"> & Size;

const arrowRoom = 36;

export function layOut(nodes: Size[], links: Link[]): Box[] {
  const cells: { row: number; column: number }[] = [];
  for (const index of nodes.keys()) {
    const neighbours = links.flatMap(({ source, target }) => (source === index ? [target] : target === index ? [source] : []));
    const parent = cells[Math.min(...neighbours)];
    const cell = { row: 0, column: 0 };
    if (parent) {
      const free = !cells.some(({ row, column }) => row === parent.row && column === parent.column + 1);
      Object.assign(cell, free ? { row: parent.row, column: parent.column + 1 } : { row: parent.row + 1, column: parent.column });
    }
    while (cells.some(({ row, column }) => row === cell.row && column === cell.column)) {
      cell.column++;
    }
    cells.push(cell);
  }

  // The centres of the columns or of the rows. Each gap fits the captions that cross it.
  const centres = (axis: "row" | "column", extent: keyof Size) => {
    const at = (node: number) => cells[node]?.[axis] ?? 0;
    const largest = (sizes: Size[]) => Math.max(0, ...sizes.map((size) => size[extent]));
    const found: number[] = [];
    for (let track = 0, start = 0; track <= Math.max(...cells.map((cell) => cell[axis])); track++) {
      const size = largest(nodes.filter((_, node) => at(node) === track));
      const crossing = links.filter(({ source, target }) => at(source) <= track !== at(target) <= track);
      found.push(start + size / 2);
      start += size + largest(crossing) + arrowRoom;
    }
    return (node: number) => found[at(node)] ?? 0;
  };
  const x = centres("column", "width");
  const y = centres("row", "height");
  return nodes.map(({ width, height }, node) => ({ width, height, x: x(node), y: y(node) }));
}
