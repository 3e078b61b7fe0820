package org.taucheck.notation.internal.eval;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.verification.internal.Names;

/** The built-in functions on integers and lists. */
enum Builtin {
    MOD("mod(a, b)", 2, 2),
    DIV("div(a, b)", 2, 2),
    MIN("min(a, b, ...)", 1, Integer.MAX_VALUE),
    MAX("max(a, b, ...)", 1, Integer.MAX_VALUE),
    ABS("abs(n)", 1, 1),
    DELTA("delta(i, j)", 2, 2),
    FACTORIAL("factorial(n)", 1, 1),
    BINOMIAL("binomial(n, k)", 2, 2),
    LEN("len(LIST)", 1, 1),
    ITEM("item(LIST, position)", 2, 2),
    SORT("sort(LIST)", 1, 1),
    SUBSETS("subsets(LIST) or subsets(LIST, size)", 1, 2);

    final String usage;
    final int leastArguments;
    final int mostArguments;

    Builtin(String usage, int leastArguments, int mostArguments) {
        this.usage = usage;
        this.leastArguments = leastArguments;
        this.mostArguments = mostArguments;
    }

    String spelling() {
        return usage.substring(0, usage.indexOf('('));
    }

    static @Nullable Builtin named(String name) {
        for (Builtin builtin : values()) {
            if (builtin.spelling().equals(name)) {
                return builtin;
            }
        }
        return null;
    }

    /** A call in an expression. */
    static final class Call extends Node {
        private final Builtin function;
        private final Node[] arguments;
        private final Place[] places;
        private final Place place;
        private final String role;

        Call(Builtin function, Node[] arguments, Place[] places, Place place) {
            this.function = function;
            this.arguments = arguments;
            this.places = places;
            this.place = place;
            this.role = "an argument of " + function.spelling();
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return switch (function) {
                case MOD, DIV -> divide(s, frame);
                case MIN, MAX -> extreme(s, frame);
                case ABS -> Plain.of(new BigFraction(integer(s, frame, 0).abs()));
                case DELTA -> integer(s, frame, 0).equals(integer(s, frame, 1)) ? Plain.Int.ONE : Plain.Int.ZERO;
                case FACTORIAL -> settled(s, frame, factorial(s, frame));
                case BINOMIAL -> settled(s, frame, binomial(s, frame, integer(s, frame, 0), integer(s, frame, 1)));
                case LEN -> Plain.of(list(s, frame).size());
                case ITEM -> item(s, frame);
                case SORT -> sorted(s, frame);
                case SUBSETS -> subsets(s, frame);
            };
        }

        private BigInteger integer(Workspace s, long[] frame, int index) {
            return places[index].integer(s, frame, arguments[index].eval(s, frame), role);
        }

        private Items list(Workspace s, long[] frame) {
            return places[0].list(s, frame, arguments[0].eval(s, frame));
        }

        private Object settled(Workspace s, long[] frame, BigInteger integer) {
            return Arithmetic.settle(s, frame, new BigFraction(integer), place);
        }

        private Plain divide(Workspace s, long[] frame) {
            Object x = arguments[0].eval(s, frame);
            Object y = arguments[1].eval(s, frame);
            if (x instanceof Plain.Int i && y instanceof Plain.Int j && j.value != 0) {
                return Plain.of(function == MOD ? Math.floorMod(i.value, j.value) : Math.floorDiv(i.value, j.value));
            }
            BigInteger a = places[0].integer(s, frame, x, role);
            BigInteger b = places[1].integer(s, frame, y, role);
            if (b.signum() == 0) {
                throw places[1].zeroDivisor(s, frame);
            }
            BigInteger quotient = BigIntegerMath.divide(a, b, RoundingMode.FLOOR);
            return Plain.of(new BigFraction(function == DIV ? quotient : a.subtract(quotient.multiply(b))));
        }

        private Plain extreme(Workspace s, long[] frame) {
            BigInteger best = null;
            for (int i = 0; i < arguments.length; i++) {
                List<Object> values = new ArrayList<>();
                Lists.splice(s, frame, arguments[i].eval(s, frame), values, places[i]);
                for (Object value : values) {
                    BigInteger next = places[i].integer(s, frame, value, role);
                    best = best == null ? next : function == MIN ? best.min(next) : best.max(next);
                }
            }
            if (best == null) {
                throw place.fault(s, frame, "an empty list has no " + function.spelling(), "");
            }
            return Plain.of(new BigFraction(best));
        }

        private BigInteger factorial(Workspace s, long[] frame) {
            BigInteger n = integer(s, frame, 0);
            if (n.signum() < 0) {
                throw place.fault(
                        s, frame, "there is no factorial of " + n, "Narrow the range, or add a clause for this case.");
            }
            place.checkBits(s, frame, n.signum() == 0 ? 0 : n.doubleValue() * (Arithmetic.log2(n) - 1.44));
            return BigIntegerMath.factorial(n.intValueExact());
        }

        private BigInteger binomial(Workspace s, long[] frame, BigInteger n, BigInteger k) {
            if (k.signum() < 0 || (n.signum() >= 0 && k.compareTo(n) > 0)) {
                return BigInteger.ZERO;
            } else if (n.signum() < 0) {
                BigInteger size = binomial(s, frame, k.subtract(n).subtract(BigInteger.ONE), k);
                return k.testBit(0) ? size.negate() : size;
            }
            BigInteger factors = k.min(n.subtract(k));
            if (factors.signum() == 0) {
                return BigInteger.ONE;
            }
            place.checkBits(s, frame, factors.doubleValue() * Arithmetic.log2(n));
            return falling(n, factors.intValueExact()).divide(BigIntegerMath.factorial(factors.intValueExact()));
        }

        /** n(n-1)...(n-count+1), by halves so that the factors stay balanced. */
        private static BigInteger falling(BigInteger n, int count) {
            int half = count / 2;
            return half == 0
                    ? n
                    : falling(n, half).multiply(falling(n.subtract(BigInteger.valueOf(half)), count - half));
        }

        private Object item(Workspace s, long[] frame) {
            Items items = list(s, frame);
            BigInteger position = integer(s, frame, 1);
            if (position.signum() <= 0 || position.compareTo(BigInteger.valueOf(items.size())) > 0) {
                throw place.fault(
                        s,
                        frame,
                        "a list of " + Names.count(items.size(), "item") + " has no item " + position,
                        "Items are counted from 1.");
            }
            return items.get(position.longValue() - 1);
        }

        private Items sorted(Workspace s, long[] frame) {
            List<Object> items = new ArrayList<>();
            Lists.splice(s, frame, list(s, frame), items, places[0]);
            for (Object item : items) {
                places[0].requirePlain(s, frame, item, "only numbers can be sorted");
                if (Plain.number(item) == null) {
                    throw places[0].fault(s, frame, "only numbers can be sorted, and not " + Place.kind(item), "");
                }
            }
            items.sort(Comparator.comparing(item -> Objects.requireNonNull(Plain.number(item))));
            return new Items(items);
        }

        /** Smaller subsets come first, and each keeps the order of the list. */
        private Items subsets(Workspace s, long[] frame) {
            Items items = list(s, frame);
            long n = items.size();
            BigInteger wanted = arguments.length > 1 ? integer(s, frame, 1) : null;
            if (wanted != null && (wanted.signum() < 0 || wanted.compareTo(BigInteger.valueOf(n)) > 0)) {
                return new Items(List.of());
            }
            double count = wanted == null
                    ? Math.pow(2, (double) n)
                    : binomial(s, frame, BigInteger.valueOf(n), wanted).doubleValue();
            place.checkListSize(s, frame, Math.max(count, (double) n));
            List<Object> all = new ArrayList<>();
            for (long size = wanted == null ? 0 : wanted.longValue();
                    size <= (wanted == null ? n : wanted.longValue());
                    size++) {
                choose(s, items, 0, size, new ArrayList<>(), all);
            }
            return new Items(all);
        }

        private static void choose(
                Workspace s, Items items, long from, long more, List<Object> chosen, List<Object> all) {
            if (more == 0) {
                s.run.draw.spend(1 + chosen.size() / 16);
                all.add(new Items(chosen));
                return;
            }
            for (long i = from; i + more <= items.size(); i++) {
                chosen.add(items.get(i));
                choose(s, items, i + 1, more - 1, chosen, all);
                chosen.remove(chosen.size() - 1);
            }
        }
    }
}
