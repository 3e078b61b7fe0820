package org.taucheck.pfaffian;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;

/** One {@link Label}, or a range of them whose ends may depend on the site. */
public abstract sealed class Labels permits Label, Labels.Range {
    Labels() {}

    abstract Term term();

    static List<Term> terms(List<? extends Labels> labels) {
        List<Term> terms = new ArrayList<>(labels.size());
        for (Labels each : labels) {
            terms.add(each.term());
        }
        return terms;
    }

    @Override
    public String toString() {
        return Printer.tight().print(term());
    }

    static final class Range extends Labels {
        private final Term list;

        Range(Term list) {
            this.list = list;
        }

        @Override
        Term term() {
            return list;
        }
    }
}
