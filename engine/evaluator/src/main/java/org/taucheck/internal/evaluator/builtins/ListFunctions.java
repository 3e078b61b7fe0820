package org.taucheck.internal.evaluator.builtins;

import com.google.common.collect.Collections2;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.source.Names;

/** The built-in functions on lists. */
final class ListFunctions {
    private static final Comparator<Object> BY_SIZE =
            Comparator.comparing(item -> Objects.requireNonNull(ExactValue.number(item)));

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
        List<Object> items = numbers(call);
        items.sort(BY_SIZE);
        return new ValueList(items);
    }

    /** The sign of the permutation that sorts a list; 0 if an item is repeated. */
    static Object sign(BuiltinCall call) {
        if (!(call.value(0) instanceof ValueList)) {
            throw call.fault(
                    "sign takes a list, and gives the sign of the permutation that sorts it",
                    "For the sign of an integer n write n/abs(n), or give it clauses with 'if'.");
        }
        List<Object> items = numbers(call);
        int sign = 1;
        for (int i = 0; i < items.size(); i++) {
            call.s.evaluation.draw.spend(1 + i / 16);
            for (int j = 0; j < i; j++) {
                sign *= Integer.signum(BY_SIZE.compare(items.get(i), items.get(j)));
            }
        }
        return ExactValue.of(sign);
    }

    /** They come in the order of a dictionary, by the positions of the items. */
    static Object permutations(BuiltinCall call) {
        ValueList items = call.list(0);
        call.place.checkListSize(call.s, call.frame, DoubleMath.factorial(Ints.saturatedCast(items.size())));
        List<Object> all = new ArrayList<>();
        for (List<Long> order : Collections2.orderedPermutations(
                LongStream.range(0, items.size()).boxed().toList())) {
            call.s.evaluation.draw.spend(1);
            all.add(new ValueList(order.stream().map(items::get).toList()));
        }
        return new ValueList(all);
    }

    /** Those with the largest first parts come first. */
    static Object partitions(BuiltinCall call) {
        int n = call.count(0);
        List<Object> all = new ArrayList<>();
        split(call, n, n, new ArrayList<>(), all);
        return new ValueList(all);
    }

    private static void split(BuiltinCall call, int rest, int largest, List<Object> parts, List<Object> all) {
        if (rest == 0) {
            call.s.evaluation.draw.spend(1 + parts.size() / 16);
            all.add(new ValueList(parts));
            call.place.checkListSize(call.s, call.frame, (double) all.size() * Math.max(1, parts.size() / 4));
        }
        for (int part = Math.min(rest, largest); part >= 1; part--) {
            parts.add(ExactValue.of(part));
            split(call, rest - part, part, parts, all);
            parts.remove(parts.size() - 1);
        }
    }

    private static List<Object> numbers(BuiltinCall call) {
        List<Object> items = call.items(0, call.list(0));
        Location list = call.arguments[0].place;
        for (Object item : items) {
            list.requireExact(call.s, call.frame, item, "only numbers can be sorted");
            if (ExactValue.number(item) == null) {
                throw list.fault(call.s, call.frame, "only numbers can be sorted, and not " + Location.kind(item), "");
            }
        }
        return items;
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
