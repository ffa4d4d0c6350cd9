import { button } from "./button";

const LEAST_ROWS_TO_SORT = 3;
const LONG_CELL_CHARACTERS = 200;

/** A lower cell would be no shorter when folded, with its button. */
const TALL_EMS = 10;

/** Numbers by their values, so that ⟨3, x⟩ comes before ⟨11, x⟩, and both before ⟨x⟩. */
const ORDER = new Intl.Collator("en", { numeric: true });

/** Lets the headings of a table with numbered rows, such as a decomposition, sort it. */
export function makeSortable(table: HTMLTableElement): void {
  const headings = [...(table.tHead?.rows[0]?.cells ?? [])];
  const body = table.tBodies[0];
  if (!body || body.rows.length < LEAST_ROWS_TO_SORT || headings[0]?.textContent !== "#") {
    return;
  }
  const rows = [...body.rows].map((row) => ({
    row,
    keys: [...row.cells].map((cell) => cell.textContent ?? ""),
  }));
  headings.forEach((heading, column) => {
    const sort = button("", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headings) {
        other.removeAttribute("aria-sort");
      }
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const sorted = [...rows].sort(
        (a, b) => sign * ORDER.compare(a.keys[column] ?? "", b.keys[column] ?? ""),
      );
      body.append(...sorted.map(({ row }) => row));
    });
    sort.className = "lasker-sort";
    sort.title = "Sort by this column";
    sort.append(...heading.childNodes);
    heading.append(sort);
  });
}

/** Shows only the beginning of each long cell, with a button for the rest. */
export function foldLongCells(table: HTMLTableElement): void {
  for (const cell of table.querySelectorAll("td")) {
    if ((cell.textContent ?? "").length > LONG_CELL_CHARACTERS) {
      makeFoldable(cell);
    }
  }
}

function makeFoldable(cell: HTMLElement): void {
  const frame = document.createElement("div");
  const content = frame.appendChild(document.createElement("div"));
  content.append(...cell.childNodes);
  let open = false;
  const toggle = button("", () => {
    open = !open;
    update();
  });
  function update(): void {
    const tall = content.offsetHeight > TALL_EMS * parseFloat(getComputedStyle(cell).fontSize);
    frame.classList.toggle("lasker-folded", tall && !open);
    toggle.hidden = !tall;
    toggle.textContent = open ? "Fold" : "Show all";
    toggle.setAttribute("aria-expanded", String(open));
  }
  // The height depends on the typesetting, which comes later, and on the window's width.
  new ResizeObserver(() => requestAnimationFrame(update)).observe(content);
  toggle.hidden = true;
  cell.append(frame, toggle);
}
