for (const element of document.querySelectorAll("[data-latex]")) {
  // Inline formulae can break across the lines of a narrow screen.
  katex.render("\\displaystyle " + element.dataset.latex, element, { throwOnError: false, strict: false });
}
