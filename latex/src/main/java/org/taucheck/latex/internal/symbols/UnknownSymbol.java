package org.taucheck.latex.internal.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.latex.internal.layout.AtomLists;
import org.taucheck.latex.internal.layout.MathAtom;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.bridge.PublicFaults;

/** A symbol has no meaning, or two; a line in the {@code .tau} file would settle it. */
public final class UnknownSymbol extends InputException {
    private static final long serialVersionUID = 1;

    private final transient MathAtom symbol;
    private final transient Proposal proposal;
    private final transient @Nullable Proposal withUpperIndex;

    private UnknownSymbol(List<MathAtom> atoms, String cause, Proposal proposal, @Nullable Proposal withUpperIndex) {
        super(PublicFaults.diagnostic(AtomLists.span(atoms)
                .notice(cause + "\n" + advice(proposal) + proposal.line()
                        + (withUpperIndex == null
                                ? ""
                                : "\nOr, if the superscript is an index and no power: " + withUpperIndex.line()))));
        this.symbol = atoms.get(0);
        this.proposal = proposal;
        this.withUpperIndex = withUpperIndex;
    }

    /** For a symbol, and perhaps the brackets after it. */
    public static UnknownSymbol of(List<MathAtom> atoms, String cause) {
        Proposal plain = Proposer.propose(atoms, false);
        boolean lettered = atoms.stream()
                .anyMatch(atom -> AtomLists.has(atom.above(), inner -> inner.kind() == MathAtom.Kind.LETTER));
        Proposal indexed = Proposer.propose(atoms, lettered);
        return new UnknownSymbol(atoms, cause, plain, indexed.equals(plain) ? null : indexed);
    }

    public static UnknownSymbol of(MathAtom atom, String cause, Proposal proposal) {
        return new UnknownSymbol(List.of(atom), cause, proposal, null);
    }

    private static String advice(Proposal proposal) {
        String name = proposal.name();
        if (proposal.kind() == Proposal.Kind.TIME) {
            return "Give it a flow, or declare it: ";
        } else if (proposal.kind() == Proposal.Kind.COMMAND) {
            return "Define it with \\newcommand or, if it is a symbol, say what it is: ";
        }
        return proposal.left().replace("\\", "").equals(name)
                ? "Give the claim a loop 'for " + name + " in 0..3', declare 'param " + name + "', or say what it is: "
                : "Say what it is, with your own meaning on the right: ";
    }

    /** Returns the symbol. */
    public MathAtom symbol() {
        return symbol;
    }

    /** Returns the line that would settle it. */
    public Proposal proposal() {
        return proposal;
    }

    /** Returns the line that would settle it if its superscript is no power, where that is another. */
    public @Nullable Proposal withUpperIndex() {
        return withUpperIndex;
    }
}
