package org.taucheck.cli.report;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taucheck.cli.io.Resources;

/** The formula typesetter, packed so that a page needs no other file. */
final class Katex {
    private static final String FOLDER = "/META-INF/resources/webjars/katex/0.18.11/";
    private static final Pattern FONT_FACE = Pattern.compile("@font-face\\{[^}]*}");
    private static final Pattern SOURCES = Pattern.compile("src:url\\((fonts/[^)]*\\.woff2)\\)[^;}]*");

    /** The fonts that the LaTeX printer can call for. */
    private static final Pattern USED = Pattern.compile("KaTeX_(Main-Regular|Math-Italic|Size\\d-Regular)\\.woff2");

    private Katex() {}

    /** Returns the style and script elements, after KaTeX's licence. */
    static String embedded() {
        String styles = FONT_FACE
                .matcher(Resources.text(FOLDER + "dist/katex.min.css"))
                .replaceAll(face ->
                        USED.matcher(face.group()).find() ? Matcher.quoteReplacement(inlined(face.group())) : "");
        return "<!-- Formulae are set by KaTeX.\n" + Resources.text(FOLDER + "LICENSE") + "-->\n<style>" + styles
                + "</style>\n<script>" + Resources.text(FOLDER + "dist/katex.min.js") + "</script>\n";
    }

    private static String inlined(String face) {
        return SOURCES.matcher(face)
                .replaceAll(source -> "src:url(data:font/woff2;base64,"
                        + Base64.getEncoder().encodeToString(Resources.bytes(FOLDER + "dist/" + source.group(1)))
                        + ")");
    }
}
