export const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;

/** A string among the children is always text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const span = (className: string, text: string): HTMLElement => element("span", { className }, text);

export const button = (text: string, onclick: () => void): HTMLElement =>
  element("button", { type: "button", onclick }, text);
