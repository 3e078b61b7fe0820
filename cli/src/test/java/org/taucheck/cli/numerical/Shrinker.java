package org.taucheck.cli.numerical;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a program shorter for as long as it keeps a fault. */
public final class Shrinker {
    private Shrinker() {}

    public static Program shrunk(Program program, Predicate<Program> faulty) {
        int length = program.toString().length();
        Optional<Program> shorter = variants(program)
                .filter(variant -> variant.toString().length() < length)
                .sorted(Comparator.comparingInt(variant -> variant.toString().length()))
                .limit(300)
                .filter(faulty)
                .findFirst();
        return shorter.map(variant -> shrunk(variant, faulty)).orElse(program);
    }

    private static Stream<Program> variants(Program p) {
        List<Program> variants = new ArrayList<>();
        for (String name : p.settings.keySet()) {
            variants.add(new Program(
                    p.unknowns,
                    p.definitions,
                    p.sides,
                    p.orders,
                    Maps.filterKeys(p.settings, key -> !key.equals(name))));
        }
        for (String name : p.orders.keySet()) {
            variants.add(new Program(
                    p.unknowns,
                    p.definitions,
                    p.sides,
                    Maps.filterKeys(p.orders, key -> !key.equals(name)),
                    p.settings));
        }
        variants.add(new Program(Unknowns.NONE, p.definitions, p.sides, p.orders, p.settings));
        variants.add(new Program(p.unknowns, List.of(), p.sides, p.orders, p.settings));
        variants.add(p.withSides(p.sides.subList(0, 2)));
        Formula claim = new Formula("[", p.sides);
        // The same change is made wherever a part occurs, since the sides of a true claim share their parts.
        claim.all()
                .skip(1)
                .distinct()
                .forEach(part -> simpler(part)
                        .forEach(by -> variants.add(
                                p.withSides(replaced(claim, part, by).parts()))));
        IntStream.range(0, p.sides.get(0).parts().size())
                .filter(i -> p.sides.stream().allMatch(side -> side.parts().size() > i))
                .forEach(i -> variants.add(
                        p.withSides(p.sides.stream().map(side -> side.part(i)).toList())));
        return variants.stream();
    }

    private static Stream<Formula> simpler(Formula part) {
        return part.parts().isEmpty() || part.head().equals("[")
                ? Stream.of()
                : Stream.concat(
                        part.parts().stream(), Stream.of("0", "1", "x", "a").map(Formula::parse));
    }

    private static Formula replaced(Formula whole, Formula part, Formula by) {
        return whole.equals(part)
                ? by
                : new Formula(
                        whole.head(),
                        whole.parts().stream()
                                .map(inner -> replaced(inner, part, by))
                                .toList());
    }
}
