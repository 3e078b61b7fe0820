package org.taucheck.lattice.internal.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.value.ExactValue;
import org.taucheck.lattice.internal.value.ValueList;

/** The built-in functions on lists. */
final class ListFunctions {
    private ListFunctions() {}

    static Object length(BuiltinCall call) {
        return ExactValue.of(call.list(0).size());
    }

    static Object item(BuiltinCall call) {
        ValueList items = call.list(0);
        BigInteger position = call.integer(1);
        if (position.signum() <= 0 || position.compareTo(BigInteger.valueOf(items.size())) > 0) {
            throw call.fault(
                    "a list of " + Names.count(items.size(), "item") + " has no item " + position,
                    "Items are counted from 1.");
        }
        return items.get(position.longValue() - 1);
    }

    static Object sorted(BuiltinCall call) {
        List<Object> items = call.items(0, call.list(0));
        Location list = call.arguments[0].place;
        for (Object item : items) {
            list.requireExact(call.s, call.frame, item, "only numbers can be sorted");
            if (ExactValue.number(item) == null) {
                throw list.fault(call.s, call.frame, "only numbers can be sorted, and not " + Location.kind(item), "");
            }
        }
        items.sort(Comparator.comparing(item -> Objects.requireNonNull(ExactValue.number(item))));
        return new ValueList(items);
    }

    /** Smaller subsets come first, and each keeps the order of the list. */
    static Object subsets(BuiltinCall call) {
        ValueList items = call.list(0);
        long n = items.size();
        BigInteger wanted = call.arguments.length > 1 ? call.integer(1) : null;
        if (wanted != null && (wanted.signum() < 0 || wanted.compareTo(BigInteger.valueOf(n)) > 0)) {
            return new ValueList(List.of());
        }
        double count = wanted == null
                ? Math.pow(2, (double) n)
                : IntegerFunctions.binomial(call, BigInteger.valueOf(n), wanted).doubleValue();
        call.place.checkListSize(call.s, call.frame, Math.max(count, (double) n));
        List<Object> all = new ArrayList<>();
        for (long size = wanted == null ? 0 : wanted.longValue();
                size <= (wanted == null ? n : wanted.longValue());
                size++) {
            choose(call.s, items, 0, size, new ArrayList<>(), all);
        }
        return new ValueList(all);
    }

    private static void choose(
            Workspace s, ValueList items, long from, long more, List<Object> chosen, List<Object> all) {
        if (more == 0) {
            s.evaluation.draw.spend(1 + chosen.size() / 16);
            all.add(new ValueList(chosen));
            return;
        }
        for (long i = from; i + more <= items.size(); i++) {
            chosen.add(items.get(i));
            choose(s, items, i + 1, more - 1, chosen, all);
            chosen.remove(chosen.size() - 1);
        }
    }
}
