package org.taucheck.latex.internal.reading;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.latex.internal.paper.Sheet;

/** An order is {@code x^n} at 0, and {@code 1/x^n} at infinity. */
class OrderTermsTest {
    private static final Sheet SHEET = Sheets.LATTICE;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            O(x^2) + O(t^{n-1})                    => O(x^2) + O(t^(n-1))
            O(x^2), \\quad n\\to\\infty            => O(x^2)
            O(1/x^2) \\quad (x\\to 0)              => O(x^(-2))
            O(x^{-1}) \\quad \\text{as } x\\to 0^+ => O(x^(-1))
            O(x^{-1}), \\quad |x|\\ll 1            => O(x^(-1))
            O(x^{-1}) \\quad \\text{for small $x$} => O(x^(-1))
            O_{x\\to0}(x^{-2})                     => O(x^(-2))
            O(x^{-2}) + O(1/t^2)                   => O(1/x^2) + O(1/t^2)
            O(\\frac1x) + \\mathcal{O}((1/t)^n)    => O(1/x^1) + O(1/t^n)
            O(x^{-n-1}) + O(t^{-n^2})              => O(1/x^(n+1)) + O(1/t^(--n^2))
            O(x^{4-n}) + O(t^{m-n})                => O(x^(4-n)) + O(t^(m-n))
            O(x^{9-n^2}) + O(t^{-n(m-2)})          => O(x^(9-n^2)) + O(t^(-n*(m-2)))
            O(x^{-n^2+9}) + O(t^{-(n-4)})          => O(x^(-n^2+9)) + O(t^(-(n-4)))
            O(x^{4-n}), \\quad x\\to\\infty       => O(1/x^(n-4))
            O(x^{-1}), \\quad t\\to0               => O(1/x^1)
            O(x^2), \\quad x\\to+\\infty           => O(1/x^(-2))
            O(x^2) \\quad (x\\gg1)                 => O(1/x^(-2))
            O(x) \\quad \\text{for large $x$}      => O(1/x^(-1))
            O_{x\\to\\infty}(x^0)                  => O(1/x^0)
            """)
    void anOrderIsTakenAtThePointThatIsMeant(String latex, String expected) {
        SHEET.assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            O(x), \\quad x\\to0.5 @ O(x^{-1}), \\quad x\\to-\\infty @ O_{t\\to0}(x)  => only at one point
            O(x), \\quad x\\to0, \\quad x\\to\\infty @ O(x) \\quad \\text{for large arguments} => only at one point
            """)
    void anyOtherPointIsRefused(String latex, String message) {
        SHEET.assertRefused(latex, message);
    }
}
