// Shows the question and the page's actions above the document, and sends back what is chosen.
const extension = acquireVsCodeApi();
const bar = document.getElementById("question");
const tools = document.getElementById("action");
let asked;
let begun = false;

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

window.addEventListener("message", ({ data: { view, id, message, choices = [], actions = [] } }) => {
  if (view !== document.body.dataset.view) {
    return;
  }
  if (!begun) {
    begun = true;
    window.scrollTo(0, 0); // VS Code keeps the place in the document before
    for (const title of actions) {
      const button = element("button", title);
      button.addEventListener("click", () => extension.postMessage({ kind: "action", view, title }));
      tools.append(button);
    }
    tools.hidden = actions.length === 0;
  }
  // A button gives way to a question that offers the same.
  for (const button of tools.children) {
    button.hidden = choices.includes(button.textContent);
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

// VS Code opens only links to the web.
for (const link of document.querySelectorAll('a[href^="file:"]')) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    event.stopPropagation();
    extension.postMessage({ kind: "open", link: link.getAttribute("href") });
  });
}

// A picture shrinks to fit, but scrolls rather than become illegible.
for (const picture of document.querySelectorAll("svg")) {
  picture.style.minWidth = `${0.85 * picture.width.baseVal.value}px`;
}

extension.postMessage({ kind: "ready" });
