package org.taucheck.cli.report;

/** Keeps users' text as text in HTML, XML and SVG. */
final class Markup {
    private Markup() {}

    /** Escapes text for content or for a quoted attribute. What XML cannot hold at all becomes U+FFFD. */
    static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'', '\t', '\n', '\r' -> safe.append("&#").append(c).append(';');
                default -> {
                    boolean legal = c >= ' ' && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF;
                    safe.appendCodePoint(legal ? c : 0xFFFD);
                }
            }
        });
        return safe.toString();
    }
}
