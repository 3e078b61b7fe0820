package org.taucheck.latex.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.document.Display;
import org.taucheck.latex.internal.document.Document;

class DisplaySplitterTest {
    /** Returns each equation, with its asides in angle brackets; or the text at which it is refused. */
    private static String split(String environment, String body) {
        Source source = new Source("t.tex", "\\begin{" + environment + "}" + body + "\\end{" + environment + "}", null);
        Display display = new Document(source, path -> source).displays().get(0);
        return DisplaySplitter.equations(display).stream()
                .map(equation -> equation.fault() != null
                        ? "REFUSED at " + source.text().charAt(equation.fault().column() - 1)
                        : equation.sides().stream().map(AtomLists::tex).collect(Collectors.joining("="))
                                + equation.asides().stream()
                                        .map(aside -> " <" + aside.text() + ">")
                                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" | "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            equation => a = b = c.                                                  => a=b=c
            equation => a := b, \\quad c = d; \\qquad e \\equiv f                   => a=b | c=d | e=f
            equation => a = b \\qquad c = d \\ \\ \\ e = f                          => a=b | c=d | e=f
            equation => a = b \\quad\\text{and}\\quad c = d                         => a=b <\\text{and}> | c=d
            equation => (\\mathrm{H1}) \\qquad a = b                                => a=b <(\\mathrm{H1})>
            equation => (a + b) \\qquad c = d                                       => REFUSED at ( | c=d
            equation => a = b \\; c + d                                             => a=bc+d
            equation => a = b, \\quad n \\ge 1                                      => a=b <n \\ge 1>
            equation => a = b \\qquad (n = 0, 1, \\dots)                            => a=b <(n = 0, 1, \\dots)>
            equation => a = b, \\quad i, j = 1, \\dots, n.                          => a=b <i, j = 1, \\dots, n>
            equation => a = b \\;\\; n, m \\in \\mathbb{Z}                          => a=b <n, m \\in \\mathbb{Z}>
            equation => a = b \\text{ for } n = 0                                   => a=b <\\text{ for }> <n = 0>
            equation => a = b, \\quad \\forall n                                    => a=b <\\forall n>
            equation => \\begin{split} a &= b \\\\ &\\quad + c \\\\ &= d \\end{split} => a=b+c=d
            equation => \\left\\{\\begin{aligned} a &= b \\\\ -c &= d \\end{aligned}\\right. => a=b | -c=d
            equation => \\begin{cases} a = b, & n > 0 \\\\ c = d \\end{cases}       => a=b <n > 0> | c=d
            equation => \\left\\{\\begin{array}{l} a = b \\\\ c = d \\end{array}\\right\\} => a=b | c=d
            multline => a + \\\\ + b = c \\\\ - d = e                               => a+b=c-d=e
            multline => a = \\left( b \\right. \\\\ \\left. + c \\right) \\\\ \\times d => a=(b+c)\\times d
            multline => a = (b + c) \\\\ (d + e)                                    => a=(b+c)(d+e)
            align*   => a &= b & -c &= d \\\\ e &= f & g &= h                       => a=b | -c=d | e=f | g=h
            align*   => a &= b && \\text{by definition} \\\\ &= c                   => a=b=c <\\text{by definition}>
            align    => &a = b \\\\ &-c = d                                         => a=b | -c=d
            align    => a &= b \\\\ [c] d &= e                                      => a=b | [c]d=e
            eqnarray => \\lefteqn{a + b} \\nonumber \\\\ &=& c \\nonumber \\\\ && {} - d => a+b=c-d
            align*   => &a = b \\\\ &-c = d                                         => REFUSED at -
            align*   => a &= b & c &= d \\\\ &= e                                   => REFUSED at = | REFUSED at =
            align*   => a &= b, \\quad n > 0 \\\\ &+ c                              => REFUSED at + | REFUSED at +
            equation => a = b \\; c = d                                             => REFUSED at c
            equation => a = b, \\quad c                                             => REFUSED at c
            align    => a = (b + c) \\\\ (d + e)                                    => REFUSED at (
            equation => a = b, + c                                                  => REFUSED at +
            equation => a = b. c                                                    => REFUSED at c
            equation => a = b \\qquad (2)                                           => REFUSED at (
            equation => a = b < c                                                   => REFUSED at <
            equation => a \\approx b                                                => REFUSED at \\
            equation => a = b \\quad (\\text{mod } p)                               => REFUSED at (
            equation => a = b \\text{ up to a sign}                                 => REFUSED at \\
            equation => a = b^12                                                    => REFUSED at ^
            equation => a =                                                         => REFUSED at =
            """)
    void everyPartOfADisplayIsAnEquationOrStandsBesideOne(String environment, String body, String expected) {
        assertThat(split(environment, body)).isEqualTo(expected);
    }
}
