// Keeps users' names from being read as markup.

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** In labels and notifications, VS Code reads `$(name)` as an icon and `[text](command:…)` as a link. */
export function plain(text: string): string {
  return text.replaceAll("$(", "$\u200b(").replaceAll("](", "] (");
}
