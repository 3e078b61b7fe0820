package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Term;

/**
 * What the project has one of. Each rule looks at what code does, and not at what it is called; and each is shown to
 * catch a class that is planted here.
 */
class OneOfEachTest {
    private static final JavaClasses PLANTED = new ClassFileImporter().importClasses(Planted.class);

    /** Breaks every rule. */
    static final class Planted {
        static <E> E evaluate(Term term, CommutativeRing<E> ring) {
            return term instanceof Term.Sum
                    ? ring.add(evaluate(term.part(0), ring), evaluate(term.part(1), ring))
                    : ring.one();
        }

        static boolean applies(Clause clause) {
            return clause.guard() == null;
        }

        static boolean isLate(long deadline) {
            return System.nanoTime() > deadline || Thread.currentThread().isInterrupted();
        }

        private Planted() {}
    }

    /** Returns the outermost classes that make a call of some kind, themselves or in a class or a lambda inside them. */
    private static Set<String> callers(JavaClasses classes, Predicate<JavaAccess<?>> kind) {
        return classes.stream()
                .filter(type -> type.getAccessesFromSelf().stream().anyMatch(kind))
                .map(type -> type.getName().replaceAll(".*\\.|\\$.*", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Predicate<JavaAccess<?>> call(Class<?> owner, String... names) {
        return access -> Set.of(names).contains(access.getName())
                && access.getTargetOwner().isAssignableTo(owner);
    }

    private static void assertOnly(Function<JavaClasses, Set<String>> rule, String... allowed) {
        assertThat(rule.apply(Product.CLASSES)).containsExactlyInAnyOrder(allowed);
        assertThat(rule.apply(PLANTED)).containsExactly("OneOfEachTest");
    }

    /** The evaluator itself is not here: its compiler takes terms apart, and its nodes do the arithmetic. */
    @Test
    void nothingElseDoesARingsArithmeticOnThePartsOfATerm() {
        assertOnly(
                classes -> Sets.intersection(
                        callers(classes, call(Term.class, "part", "parts", "body", "arguments")),
                        callers(classes, call(CommutativeRing.class, "add", "subtract", "multiply", "divide", "pow"))),
                // These two say what arithmetic on terms means: as rational functions, and as written formulae.
                "TermExpansion",
                "TermRing",
                // These look at a term for its place or its shape, and compute with what is already a value.
                "Replay",
                "AtomField",
                "CoefficientWriter",
                "HomogeneousRelation",
                "MissingTerms",
                "QuadraticRoots",
                "SiteAtoms",
                "SiteConditions",
                "StepMatrix",
                "Tautology");
    }

    @Test
    void aClauseIsChosenByTheCompilerOrByThePartialEvaluator() {
        assertOnly(
                classes -> callers(classes, call(Clause.class, "guard")),
                "ClauseCompiler",
                "PartialEvaluator",
                // These copy, print or edit a guard, or ask only whether there is one.
                "Clause",
                "CertificateFile",
                "Cheapness",
                "Choices",
                "DefinitionsSection",
                "DivisorSearch",
                "FurtherSites",
                "Slips",
                "SymbolicLine");
    }

    @Test
    void thereIsOneClockAndOneWayToCancel() {
        assertOnly(
                classes -> callers(classes, call(System.class, "nanoTime", "currentTimeMillis")),
                "Deadline",
                // None of these limits any work: they probe the processor, name a draft, and show the time taken.
                "FmaRow",
                "OutputFile",
                "StatusLine");
        assertOnly(classes -> callers(classes, call(Thread.class, "isInterrupted", "interrupted")), "Deadline");
    }

    @Test
    void noNameNamesTwoThingsAndNoPackageIsNamedForHavingNoJob() {
        List<JavaClass> types = Product.CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .toList();
        assertThat(types).extracting(JavaClass::getSimpleName).isNotEmpty().doesNotHaveDuplicates();
        assertThat(types)
                .extracting(JavaClass::getPackageName)
                .noneMatch(name -> name.matches(".*\\.(shared|util|common|runtime)"));
    }

    /** Returns the names of the files of main code in which a pattern occurs, outside some modules. */
    private static List<String> sourcesWith(Pattern pattern, String... spared) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            for (Path file : files.filter(
                            path -> path.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java"))
                    .toList()) {
                if (!Set.of(spared).contains(file.getName(1).toString())
                        && pattern.matcher(Files.readString(file)).find()) {
                    found.add(file.getFileName().toString());
                }
            }
        }
        return found;
    }

    @Test
    void onlyTheCommandKnowsAFlag() throws IOException {
        Pattern flag = Pattern.compile("\"[^\"\\n]*(?<![-\\w])--[a-z]{3}");
        assertThat(sourcesWith(flag, "cli", "benchmarks")).isEmpty();
        assertThat(sourcesWith(flag)).contains("CheckCommand.java");
    }

    @Test
    void noMessageIsSearched() throws IOException {
        Pattern search = Pattern.compile(
                "(getMessage|cause)\\(\\)(\\)|\\s*\\.orElse\\w*\\([^)]*\\))*\\s*\\.(contains|startsWith|endsWith|matches|replace)\\(");
        assertThat(sourcesWith(search)).isEmpty();
        assertThat("proof.cause().orElseThrow().contains(flag)").containsPattern(search);
    }
}
