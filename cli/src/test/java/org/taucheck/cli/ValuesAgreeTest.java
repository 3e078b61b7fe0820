package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.cli.numerical.Calculator;
import org.taucheck.cli.numerical.RandomFormulae;

/** What eval prints for a random formula has that formula's numerical value, for every choice of signs. */
class ValuesAgreeTest {
    private static final int RUNS = Integer.getInteger("numerical.runs", 5);

    @TempDir
    Path folder;

    private String printed(String formula) throws IOException {
        Run run = Run.of("eval", Files.writeString(folder.resolve("t.tau"), RandomFormulae.DECLARATIONS), formula);
        assertThat(run.exit()).as("%s: %s", formula, run.err()).isZero();
        return run.out();
    }

    private void assertPrinted(String formula, Function<Calculator, Complex> expected) throws IOException {
        String printed = printed(formula);
        for (int signs = 0, choices = 1; signs < choices; signs++) {
            Calculator calculator = new Calculator(signs);
            Complex value = expected.apply(calculator);
            Complex found = calculator.value(printed);
            assertThat(Calculator.agree(value, found))
                    .as("%s is %s, and %s is %s", formula, value, printed, found)
                    .isTrue();
            assertThat(Calculator.agree(value.multiply(1.001).add(0.001), found))
                    .isFalse();
            choices = calculator.choices();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F",
                "F*G - S",
                "S/T",
                "diff(diff(F, x), x)",
                "subs(diff(S, x), x, U)",
                "coeff(S*T, x, 3)",
                "coeff(exp(x*S), x, 4)",
                "coeff((1 + x*S)^a*log(1 + x*T), x, 3)",
                "coeff(arctan(x*S)/(2 + x*T), x, 3)"
            })
    void aScalar(String pattern) throws IOException {
        for (int run = 0; run < RUNS; run++) {
            String formula = new RandomFormulae(31L * pattern.hashCode() + run).filled(pattern);
            assertPrinted(formula, calculator -> calculator.value(formula));
        }
    }

    @Test
    void anEntryOfAnInverseAndADeterminant() throws IOException {
        for (int run = 0; run < RUNS; run++) {
            List<String> cells =
                    Splitter.on(';').splitToList(new RandomFormulae(run).filled("0;S;sqrt(R);U;0;2;1;a;exp(x)"));
            String matrix = Lists.partition(cells, 3).stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "matrix(", ")"));
            int row = run % 3;
            int column = run / 3 % 3;
            assertPrinted(
                    "det(" + matrix + ")",
                    calculator -> decomposed(cells, calculator).getDeterminant());
            assertPrinted(
                    "entry(" + matrix + "^-1, " + (row + 1) + ", " + (column + 1) + ")",
                    calculator -> decomposed(cells, calculator)
                            .getSolver()
                            .getInverse()
                            .getEntry(row, column));
        }
    }

    private static FieldLUDecomposition<Complex> decomposed(List<String> cells, Calculator calculator) {
        FieldMatrix<Complex> matrix = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), 3, 3);
        for (int cell = 0; cell < cells.size(); cell++) {
            matrix.setEntry(cell / 3, cell % 3, calculator.value(cells.get(cell)));
        }
        return new FieldLUDecomposition<>(matrix);
    }
}
