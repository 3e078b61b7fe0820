package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.internal.program.Program;

/**
 * A change to try.
 *
 * @param description what it does, in a few words
 * @param edits how
 * @param cost how large it is: about 1 for one slip
 * @param weakens whether it only claims less
 * @param fitted how far beyond their ends the loops were taken to find it
 * @param stopped the loop variables that it ends early, because the claim fails from there on
 */
public record Change(
        String description, List<Edit> edits, double cost, boolean weakens, int fitted, Set<String> stopped) {
    static Change of(String description, double cost, Edit... edits) {
        return new Change(description, List.of(edits), cost, false, 0, Set.of());
    }

    /** Returns the same change, made by other edits. */
    Change madeBy(List<Edit> others) {
        return new Change(description, others, cost, weakens, fitted, stopped);
    }

    Change weakening() {
        return new Change(description, edits, cost, true, fitted, stopped);
    }

    Change stopping(String variable) {
        return new Change(description, edits, cost, true, fitted, Set.of(variable));
    }

    Change costing(double more) {
        return new Change(description, edits, cost + more, weakens, fitted, stopped);
    }

    boolean overlaps(Change other) {
        return edits.stream().anyMatch(edit -> other.edits.stream().anyMatch(edit::overlaps));
    }

    /** Returns both changes at once. They must not overlap. */
    Change and(Change other) {
        return new Change(
                description.equals(other.description) ? description : description + "; " + other.description,
                Stream.concat(edits.stream(), other.edits.stream()).toList(),
                cost + other.cost,
                weakens || other.weakens,
                Math.max(fitted, other.fitted),
                Stream.concat(stopped.stream(), other.stopped.stream()).collect(Collectors.toSet()));
    }

    /** Given that this changes an edited copy of a program, returns the same outcome as a change of the original. */
    Change relativeTo(Program original, Program copy, String newDescription) {
        Map<Source, String> texts = Edit.apply(edits);
        List<Edit> whole = new ArrayList<>();
        for (int i = 0; i < original.sources().size(); i++) {
            String text = texts.getOrDefault(
                    copy.sources().get(i), copy.sources().get(i).text());
            if (!text.equals(original.sources().get(i).text())) {
                whole.add(Edit.between(original.sources().get(i), text));
            }
        }
        return new Change(newDescription, whole, cost, weakens, fitted, stopped);
    }

    /** Returns the user's own lines before and after, as a unified diff with no context. */
    public List<String> diff() {
        List<Span> blocks = new ArrayList<>();
        for (Edit edit : edits.stream()
                .sorted(Comparator.<Edit, String>comparing(
                                edit -> edit.span().source().name())
                        .thenComparingInt(edit -> edit.span().start()))
                .toList()) {
            Source source = edit.span().source();
            Span block = new Span(
                    source,
                    source.lineStart(edit.span().start()),
                    source.lineEnd(edit.span().end()));
            Span last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (last != null && last.source().equals(source) && block.start() <= last.end() + 2) {
                blocks.set(blocks.size() - 1, last.to(block));
            } else {
                blocks.add(block);
            }
        }
        List<String> lines = new ArrayList<>();
        blocks.forEach(block -> addHunk(block, lines));
        return lines;
    }

    private void addHunk(Span block, List<String> lines) {
        List<String> removed = new ArrayList<>(block.text().lines().toList());
        List<String> added = new ArrayList<>(Edit.apply(edits, block).lines().toList());
        while (!removed.isEmpty()
                && !added.isEmpty()
                && removed.get(removed.size() - 1).equals(added.get(added.size() - 1))) {
            removed.remove(removed.size() - 1);
            added.remove(added.size() - 1);
        }
        lines.add("@@ " + block.source().name() + ":" + block.line());
        removed.forEach(line -> lines.add("- " + line));
        added.forEach(line -> lines.add("+ " + line));
    }
}
