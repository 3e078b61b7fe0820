package org.taucheck.latex.internal.index;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.document.Display;
import org.taucheck.latex.internal.layout.DisplaySplitter;
import org.taucheck.latex.internal.layout.DisplayedEquation;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tex.TexToken;

/**
 * A row of a display.
 *
 * @param display the display
 * @param position which of its rows, from 0
 */
public record Place(Display display, int position) {
    /** Returns the row. */
    public Display.Row row() {
        return display.rows().get(position);
    }

    /** Returns where the equations of the row stand. */
    public Span span() {
        return equations().stream()
                .map(DisplayedEquation::span)
                .reduce(Spans::covering)
                .orElse(row().span());
    }

    /** Returns the equations that stand in the row, in whole or in part. A chain ends before the next number. */
    public List<DisplayedEquation> equations() {
        return DisplaySplitter.equations(display).stream()
                .filter(equation -> equation.touches(position))
                .map(equation ->
                        IntStream.rangeClosed(position + 1, equation.lastRow()).anyMatch(this::isNumbered)
                                ? equation.upTo(position)
                                : equation)
                .toList();
    }

    /** Returns the equations that follow in rows without a number, up to the next row that has one. */
    public List<DisplayedEquation> unnumberedAfter() {
        return DisplaySplitter.equations(display).stream()
                .filter(equation -> equation.sideRows().get(0) > position)
                .takeWhile(equation ->
                        IntStream.rangeClosed(position + 1, equation.lastRow()).noneMatch(this::isNumbered))
                .toList();
    }

    private boolean isNumbered(int row) {
        return display.rows().get(row).name().number() != null;
    }

    /** Returns the number of an equation that stands in this row, if it has one that can be trusted. */
    @Nullable
    String numberOf(DisplayedEquation equation) {
        return IntStream.concat(
                        IntStream.of(position),
                        IntStream.range(0, display.rows().size()))
                .filter(row -> equation.touches(row)
                        && isNumbered(row)
                        && display.rows().get(row).doubt() == null)
                .mapToObj(row ->
                        Objects.requireNonNull(display.rows().get(row).name().number()))
                .findFirst()
                .orElse(null);
    }

    /** Whether the row prints nothing, as after a last line break. */
    boolean isEmpty() {
        return row().tokens().stream().allMatch(TexToken::isBlank);
    }
}
