// Shows the question and the page's action above the document, and sends back what is chosen.
const extension = acquireVsCodeApi();
const bar = document.getElementById("question");
const tools = document.getElementById("action");

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

window.addEventListener("message", ({ data: { view, id, message, choices = [], action } }) => {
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
  if (action && tools.hidden) {
    const button = element("button", action);
    button.addEventListener("click", () => extension.postMessage({ kind: "action", view }));
    tools.append(button);
    tools.hidden = false;
  }
});

// A picture shrinks to fit, but scrolls rather than become illegible.
for (const picture of document.querySelectorAll("svg")) {
  picture.style.minWidth = `${0.85 * picture.width.baseVal.value}px`;
}

extension.postMessage({ kind: "ready" });
