// Shows the question and the page's action above the document, and sends back what is chosen.
const extension = acquireVsCodeApi();
const bar = document.getElementById("question");
const tools = document.getElementById("action");
let asked;

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

window.addEventListener("message", ({ data: { view, id, message, choices = [], action } }) => {
  if (view !== document.body.dataset.view) {
    return;
  }
  if (action && tools.hidden) {
    const button = element("button", action);
    button.addEventListener("click", () => extension.postMessage({ kind: "action", view }));
    tools.append(button);
    tools.hidden = false;
  }
  // A question can come twice, and new buttons would swallow a click that has begun.
  if (id === asked) {
    return;
  }
  asked = id;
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
