package org.taucheck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;

/** The rules of docs/architecture.md, read off the compiled classes. */
class ArchitectureTest {
    private static final Set<String> EVERYWHERE = Set.of("org.jspecify", "org.hipparchus", "com.google", "com.sun");

    /** The internal packages that another module may use. */
    private static final Set<String> DOORS = Set.of(
            "internal.algebra.faults",
            "internal.algebra.work",
            "internal.algebra.rings",
            "internal.algebra.polynomials",
            "internal.algebra.minors",
            "internal.algebra.linear",
            "internal.terms.source",
            "internal.terms.tree",
            "internal.terms.statements",
            "internal.terms.polynomials",
            "internal.evaluator.circuit",
            "internal.evaluator.value",
            "internal.evaluator.state",
            "internal.evaluator.operations",
            "internal.evaluator.builtins",
            "internal.evaluator.node",
            "internal.evaluator.compile",
            "internal.exact.lines",
            "internal.exact.query",
            "internal.exact.partial",
            "lattice.internal.bridge",
            "lattice.internal.formulae",
            "lattice.internal.equations",
            "verification.internal.residuals",
            "verification.internal.wording",
            "latex.internal.paper",
            "latex.internal.tex",
            "notation.internal.files",
            "notation.internal.matrix",
            "notation.internal.program",
            "latex.internal.tree",
            "analysis.internal.algebra",
            "analysis.internal.suggestions",
            "proofs.internal.scheduling");

    private static String moduleOf(JavaClass type) {
        String name = type.getBaseComponentType().getName();
        return name.replaceFirst("^org\\.taucheck\\.(?:internal\\.)?(\\w+).*|^(picocli).*|^(\\w+\\.\\w+).*", "$1$2$3");
    }

    private static String packageOf(JavaClass type) {
        return type.getBaseComponentType().getPackageName().replace("org.taucheck.", "");
    }

    private static Stream<Dependency> dependencies() {
        return Product.CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
    }

    @ParameterizedTest
    @CsvSource({
        "algebra, algebra",
        "numerics, algebra numerics",
        "terms, algebra terms",
        "evaluator, algebra terms evaluator",
        "exact, algebra terms evaluator exact",
        "lattice, lattice",
        "pfaffian, lattice pfaffian",
        "equations, lattice pfaffian equations",
        "verification, lattice pfaffian equations verification net.jqwik",
        "notation, lattice pfaffian verification latex notation org.apache org.junit",
        "analysis, lattice pfaffian verification notation analysis cc.redberry",
        "latex, lattice latex",
        "proofs, lattice verification notation analysis proofs",
        "cli, lattice pfaffian equations verification latex notation analysis proofs cli picocli com.fasterxml "
    })
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String allowed) {
        assertThat(dependencies()
                        .filter(use -> moduleOf(use.getOriginClass()).equals(module))
                        .map(use -> moduleOf(use.getTargetClass()))
                        .filter(name -> name.length() > 2 && !name.startsWith("java.") && !EVERYWHERE.contains(name))
                        .filter(name -> !Set.of("int", "long", "double", "boolean", "byte", "char")
                                .contains(name))
                        .collect(Collectors.toSet()))
                .isNotEmpty()
                .isSubsetOf((allowed.contains("lattice") ? "algebra terms evaluator exact " + allowed : allowed)
                        .split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lattice-api", "pfaffian-identities", "equations", "verification"})
    void theCoreModulesPullInNeitherPicocliNorRings(String module) {
        assertThat(Path.of("..", module, "pom.xml"))
                .content()
                .doesNotContain("picocli", "redberry", ">analysis<", ">cli<", ">notation<");
    }

    @Test
    void aModuleIsEnteredOnlyByItsDoors() {
        assertThat(dependencies()
                        .filter(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())))
                        .filter(use -> use.getTargetClass().getName().contains("org.taucheck"))
                        .map(use -> packageOf(use.getTargetClass()))
                        .filter(name -> name.contains("internal"))
                        .collect(Collectors.toSet()))
                .isNotEmpty()
                .isSubsetOf(DOORS);
    }

    /** Users catch the public subclasses, which only the factory can make for the engine. */
    @Test
    void noFaultEscapesThePublicExceptions() {
        assertThat(Product.CLASSES.stream()
                        .filter(type -> type.isAssignableTo(Fault.class) || type.isAssignableTo(ZeroDivisor.class))
                        .filter(type -> !type.isAssignableTo(InputException.class)
                                && !type.isAssignableTo(DivisionByZeroException.class))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("Fault", "ZeroDivisor");
        assertThat(Fault.of("")).isExactlyInstanceOf(InputException.class);
        assertThat(Fault.limit("")).isExactlyInstanceOf(LimitException.class);
        assertThat(ZeroDivisor.of()).isExactlyInstanceOf(DivisionByZeroException.class);
    }

    @Test
    void theVerifierKnowsNoEquationButThroughTheArbitraries() {
        noClasses()
                .that()
                .resideInAPackage("..verification..")
                .and()
                .haveNameNotMatching(".*SolutionArbitraries.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.taucheck.equations..")
                .check(Product.CLASSES);
    }

    /** A released package holds both the words that its internals use and the entry points that use them. */
    @Test
    void noPackagesThatAreFreeToChangeFormACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return packageOf(type).matches(".*internal.*|cli.*")
                                ? SliceIdentifier.of(packageOf(type))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "internal packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(Product.CLASSES);
    }

    @Test
    void whatAProofTrustsUsesNothingThatGuesses() {
        noClasses()
                .that()
                .resideInAnyPackage("..proofs.internal.forms", "..proofs.internal.reading", "..proofs.internal.checker")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..proofs.internal.search",
                        "..proofs.internal.attempt",
                        "..proofs.internal.report",
                        "..proofs.internal.scheduling")
                .check(Product.CLASSES);
    }

    @Test
    void noPackageIsAHeap() {
        assertThat(Product.CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(32))
                .noneSatisfy((name, count) -> assertThat(name).endsWith(".internal"));
    }

    @Test
    void syntaxIsReadByTheResolverAlone() {
        classes()
                .that()
                .resideInAPackage("..notation.internal.syntax")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("..notation.internal.syntax", "..notation.internal.resolve")
                .check(Product.CLASSES);
    }

    /** Code that does a ring's arithmetic on the parts of a term would be a second evaluator. */
    @Test
    void onlyTheCompilerAndThePrinterVisitEveryKindOfTerm() {
        assertThat(Product.CLASSES.stream()
                        .filter(type -> type.isAssignableTo(Term.Visitor.class) && !type.isInterface())
                        .map(type -> type.getEnclosingClass().orElse(type).getSimpleName()))
                .containsExactlyInAnyOrder("TermCompiler", "Printer");
    }

    @Test
    void onlyTheSweepGoesThroughAClaimsSitesForAVerdict() {
        assertThat(Product.CLASSES.stream()
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> call.getName().equals("firstFailing"))
                        .map(call -> call.getOriginOwner().getSimpleName())
                        .distinct())
                .containsExactlyInAnyOrder("Sweep", "Shrinker");
    }

    @Test
    void multivariatePolynomialsFromRingsStayBehindOneClass() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Algebra")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("cc.redberry.rings.poly.multivar..")
                .check(Product.CLASSES);
    }

    @Test
    void aRingIsAskedWhatItCanDoAndNotWhatItIs() {
        assertThat(Product.CLASSES.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .flatMap(code -> code.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(CommutativeRing.class))
                        .map(check -> check.getOwner().getOwner().getSimpleName())
                        .distinct())
                .containsExactlyInAnyOrder("Capabilities", "PublicRing");
    }
}
