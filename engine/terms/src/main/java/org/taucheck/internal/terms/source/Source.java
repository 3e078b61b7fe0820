package org.taucheck.internal.terms.source;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one file, or of an expression given on the command line. */
public final class Source {
    private final String name;
    private final String text;
    private final @Nullable Path path;
    private final Supplier<int[]> lineBreaks = Suppliers.memoize(this::findLineBreaks);

    /** The path, where there is one, is what {@code include} statements are relative to. */
    public Source(String name, String text, @Nullable Path path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }

    /** Returns what messages call it. */
    public String name() {
        return name;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns the file it came from, if any. */
    public @Nullable Path path() {
        return path;
    }

    /** Whether a character is a blank within a line. */
    public static boolean isSpace(int c) {
        return c == ' ' || c == '\t' || c == '\f' || (c > 127 && Character.getType(c) == Character.SPACE_SEPARATOR);
    }

    /** Whether a character ends a line. */
    public static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    /** Returns the number, from 1, of the line that holds an offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineBreaks.get(), offset);
        return 1 + (found >= 0 ? found : -found - 1);
    }

    private int[] findLineBreaks() {
        return IntStream.range(0, text.length())
                .filter(i -> endsLine(text.charAt(i)) && !text.startsWith("\r\n", i))
                .toArray();
    }

    /** Returns the offset at which the line that holds an offset starts. */
    public int lineStart(int offset) {
        int start = offset;
        while (start > 0 && !endsLine(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Returns the offset of the end of the line that holds an offset, before its line break. */
    public int lineEnd(int offset) {
        int end = offset;
        while (end < text.length() && !endsLine(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
