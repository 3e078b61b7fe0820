package org.taucheck.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Stencil;

/** Draws a stencil in SVG: dots on a frame of unit cells, with the first of three axes upright and the last receding. */
public final class StencilDrawing {
    private static final double UNIT = 64;
    private static final double LARGEST = 420;
    private static final double MARGIN = 22;
    private static final double ARROW = 34;
    private static final int MOST_CELLS = 400;
    private static final List<String> COLOURS = List.of("#333333", "#c2570c", "#1d6fb8", "#3c8a3c", "#8a3c8a");

    private final List<String> axes;
    private final List<Site> points;
    private final int[] least;
    private final int[] most;
    private final double unit;
    private final StringBuilder svg = new StringBuilder();

    private StencilDrawing(Stencil stencil, List<String> axes) {
        this.axes = axes;
        points = stencil.offsets().values().stream().flatMap(List::stream).toList();
        least = new int[axes.size()];
        most = new int[axes.size()];
        Arrays.setAll(
                least,
                axis -> points.stream().mapToInt(point -> point.get(axis)).min().orElse(0));
        Arrays.setAll(
                most,
                axis -> points.stream().mapToInt(point -> point.get(axis)).max().orElse(0));
        unit = Math.min(
                UNIT,
                LARGEST
                        / IntStream.range(0, axes.size())
                                .mapToDouble(a -> (double) most[a] - least[a])
                                .max()
                                .orElse(1));
    }

    public static String of(Stencil stencil, List<String> axes) {
        return new StencilDrawing(stencil, axes).draw(stencil);
    }

    /** Returns the screen direction of an axis; y points down. Further axes fan out, so that no two points coincide. */
    private double direction(int axis, boolean vertical) {
        int role = axes.size() < 3 ? 1 - axis : axis;
        return switch (role) {
            case 0 -> vertical ? -1 : 0;
            case 1 -> vertical ? 0 : 1;
            default -> vertical ? -0.45 * Math.sin(0.7 + (role - 2) * 1.7) : 0.55 * Math.cos(0.7 + (role - 2) * 1.7);
        };
    }

    private double at(Site site, boolean vertical) {
        return unit
                * IntStream.range(0, axes.size())
                        .mapToDouble(axis -> site.get(axis) * direction(axis, vertical))
                        .sum();
    }

    private String draw(Stencil stencil) {
        double cells = IntStream.range(0, axes.size())
                .mapToDouble(a -> most[a] + 1.0 - least[a])
                .reduce(1, (a, b) -> a * b);
        List<Site> frame =
                cells <= MOST_CELLS ? Region.box(Site.of(least), Site.of(most)).sites() : points;
        DoubleSummaryStatistics xs =
                frame.stream().mapToDouble(site -> at(site, false)).summaryStatistics();
        DoubleSummaryStatistics ys =
                frame.stream().mapToDouble(site -> at(site, true)).summaryStatistics();
        if (cells <= MOST_CELLS) {
            frame.forEach(this::edgesFrom);
        }
        List<String> fields = List.copyOf(stencil.offsets().keySet());
        double side = xs.getMax() + 2 * MARGIN + (axes.size() > 3 ? ARROW : 0);
        double top = ys.getMin() - MARGIN;
        for (int i = fields.size() - 1; i >= 0; i--) {
            for (Site point : Objects.requireNonNull(stencil.offsets().get(fields.get(i)))) {
                dot(i, at(point, false), at(point, true), fields.get(i) + " at " + point);
            }
            dot(i, side, top + MARGIN + 22 * i, fields.get(i));
            text(side + 16, top + MARGIN + 22 * i, fields.get(i));
        }
        double foot = Math.max(ys.getMax(), top + MARGIN + 22 * fields.size() + (axes.size() > 1 ? ARROW + 10 : 0));
        IntStream.range(0, axes.size()).forEach(axis -> arrow(axis, side, foot));
        int longest = Stream.concat(fields.stream(), axes.stream())
                .mapToInt(String::length)
                .max()
                .orElse(1);
        double left = xs.getMin() - MARGIN;
        String width = number(side + ARROW + 16 + 8.0 * longest - left);
        String height = number(foot + MARGIN + (axes.size() > 4 ? ARROW : 0) - top);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"A stencil of " + stencil.size()
                + " points\" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"" + number(left) + " "
                + number(top) + " "
                + width + " " + height + "\" font-family=\"serif\" font-style=\"italic\" font-size=\"15\">\n" + svg
                + "</svg>";
    }

    /** An edge is hidden unless it lies on the front, the top or the right of the box. */
    private void edgesFrom(Site from) {
        for (int axis = 0; axis < axes.size(); axis++) {
            if (from.get(axis) < most[axis]) {
                Site to = from.with(axis, from.get(axis) + 1);
                boolean seen =
                        axes.size() != 3 || to.get(2) == least[2] || from.get(0) == most[0] || from.get(1) == most[1];
                line(
                        at(from, false),
                        at(from, true),
                        at(to, false),
                        at(to, true),
                        seen ? "stroke=\"#777\"" : "stroke=\"#aaa\" stroke-dasharray=\"3 3\"");
            }
        }
    }

    private void arrow(int axis, double x, double y) {
        double length = Math.hypot(direction(axis, false), direction(axis, true));
        double dx = direction(axis, false) / length;
        double dy = direction(axis, true) / length;
        double tipX = x + ARROW * dx;
        double tipY = y + ARROW * dy;
        line(x, y, tipX, tipY, "stroke=\"#333\"");
        for (int wing : new int[] {-3, 3}) {
            line(tipX, tipY, tipX - 7 * dx + wing * dy, tipY - 7 * dy - wing * dx, "stroke=\"#333\"");
        }
        text(tipX + 8 * dx - 3, tipY + 9 * dy, axes.get(axis));
    }

    private void line(double x1, double y1, double x2, double y2, String style) {
        svg.append("<line x1=\"" + number(x1) + "\" y1=\"" + number(y1) + "\" x2=\"" + number(x2) + "\" y2=\""
                + number(y2) + "\" " + style + "/>\n");
    }

    /** The first field is a dot, and each further one a wider ring, so that all show where they share a point. */
    private void dot(int field, double x, double y, String title) {
        String colour = COLOURS.get(field % COLOURS.size());
        svg.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(4.5 + 3.5 * field) + "\" "
                + (field == 0
                        ? "fill=\"" + colour + "\""
                        : "fill=\"none\" stroke-width=\"2\" stroke=\"" + colour + "\"")
                + "><title>" + Markup.escaped(title) + "</title></circle>\n");
    }

    private void text(double x, double y, String text) {
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y + 4) + "\">" + Markup.escaped(text) + "</text>\n");
    }

    private static String number(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1f", value) : "0";
    }
}
