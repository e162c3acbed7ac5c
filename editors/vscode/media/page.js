// Shows the question above the document, and sends back the answer.
const extension = acquireVsCodeApi();
const bar = document.getElementById("question");

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

window.addEventListener("message", ({ data: { view, id, message, choices = [] } }) => {
  if (view !== document.body.dataset.view) {
    return;
  }
  // No button takes the focus: the page may have opened while the user was typing.
  const buttons = choices.map((choice) => {
    const button = element("button", choice);
    button.addEventListener("click", () => extension.postMessage({ kind: "answer", id, choice }));
    return button;
  });
  bar.replaceChildren(element("p", message), ...buttons);
  bar.hidden = !id;
});

// A picture shrinks to fit, but scrolls rather than become illegible.
for (const picture of document.querySelectorAll("svg")) {
  picture.style.minWidth = `${0.85 * picture.width.baseVal.value}px`;
}

extension.postMessage({ kind: "ready" });
