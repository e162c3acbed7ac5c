// Shows the server's picture, and sends back the switches and the clicks.
const extension = acquireVsCodeApi();
const main = document.querySelector("main");
const [fold, normalized, fit, note] = ["fold", "normalized", "fit", "message"].map((id) => document.getElementById(id));
let shown;

// VS Code keeps this state across a reload, and hands it to the extension.
const remember = (change) => extension.setState({ ...extension.getState(), ...change });
for (const box of [fold, normalized, fit]) {
  box.checked = extension.getState()?.[box.id] ?? false;
  box.addEventListener("change", () => remember({ [box.id]: box.checked }));
}

const ask = () => extension.postMessage({ kind: "draw", fold: fold.checked, normalized: normalized.checked });

function go({ target }) {
  const place = target.closest("[data-place]")?.dataset.place;
  if (place) {
    extension.postMessage({ kind: "go", place: Number(place) });
  }
}

window.addEventListener("message", ({ data: { schema, svg, groups, message } }) => {
  remember({ schema });
  note.textContent = message;
  fold.disabled = !groups && !fold.checked;
  // The last picture stays while there is none, so that a half-typed line does not make it flicker.
  main.inert = !svg;
  if (svg && svg !== shown) {
    shown = svg;
    main.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
    main.style.setProperty("--width", `${main.firstChild.getAttribute("width")}px`);
    for (const part of main.querySelectorAll("[data-place]:not(.row)")) {
      part.tabIndex = 0;
    }
  }
});

fold.addEventListener("change", ask);
normalized.addEventListener("change", ask);
main.addEventListener("click", go);
main.addEventListener("keydown", (event) => event.key === "Enter" && go(event));
ask();
