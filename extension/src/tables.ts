import { button } from "./button";

const LEAST_ROWS_TO_SORT = 3;
const LONG_CELL_CHARACTERS = 300;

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
      const content = document.createElement("div");
      content.append(...cell.childNodes);
      const toggle = button("", () => fold(!content.classList.contains("lasker-folded")));
      const fold = (folded: boolean) => {
        content.classList.toggle("lasker-folded", folded);
        toggle.textContent = folded ? "Show all" : "Fold";
        toggle.setAttribute("aria-expanded", String(!folded));
      };
      fold(true);
      cell.append(content, toggle);
    }
  }
}
