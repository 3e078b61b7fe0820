// A browser takes minutes to lay out a few hundred nested fractions.
const DEEPEST = 80;

function nesting(latex) {
  let depth = 0;
  let deepest = 0;
  for (const [bracket] of latex.matchAll(/[{}]|\\(?:left|right)\b/g)) {
    depth += bracket === "{" || bracket === "\\left" ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

// A formula that cannot be typeset stays in the notation.
for (const element of document.querySelectorAll("[data-latex]")) {
  if (nesting(element.dataset.latex) <= DEEPEST) {
    const typeset = document.createElement("span");
    try {
      // Inline formulae can break across the lines of a narrow screen. The limit on expansions guards against macros
      // that call themselves, and these formulae define none.
      katex.render("\\displaystyle " + element.dataset.latex, typeset, { strict: false, maxExpand: Infinity });
      element.replaceChildren(...typeset.childNodes);
    } catch (fault) {
      console.warn(fault);
    }
  }
}
