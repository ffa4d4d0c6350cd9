export function button(label: string, action: (pressed: HTMLElement) => void): HTMLButtonElement {
  const element = document.createElement("button");
  element.type = "button";
  element.className = "lasker-button";
  element.textContent = label;
  element.addEventListener("click", () => action(element));
  // Otherwise the notebook takes these keys for its own commands.
  element.dataset.lmSuppressShortcuts = "true";
  return element;
}
