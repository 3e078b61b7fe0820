package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.verification.Verdict;

/** What the notation cannot do with matrices, functions, series and general solutions it refuses, and says what to write. */
class WiderMessagesTest {
    private static final String NAMES = "variable x, t, h; param a, b; param f of x, t; A = matrix([a, 1], [0, b]); ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3! = 6                                  | write factorial(n)
            f' = 0                                  | for a derivative write diff(f, x)
            e^x = 1                                 | write exp(x)
            I^2 = -1                                | I = sqrt(-1)
            exp(pi) = 1                             | root_of_unity(n)
            diff(f, x, 2) = 0                       | write an order as a power: x^2
            diff(f, x^-1) = 0                       | Orders start at 0
            diff(f, a) = 0                          | declare it with 'variable a'
            sum(x^k for k in 0..infinity) = 1       | infinite sums and products are out of reach
            integrate(x, x) = 1                     | integrals are out of reach
            1/factorial(-1) = 0                     | write pochhammer(n + 1, -n)
            ln(x) = 1                               | write log(x)
            cot(x) = 1                              | write 1/tan(x)
            gamma(x) = 1                            | pochhammer(a, n)
            conj(a) = 1                             | conjugation is out of reach
            limit(x, x, 0) = 0                      | write coeff(EXPR, h, 0)
            inverse(A) = A                          | write A^-1
            tr(A) = 1                               | write trace(A)
            det([[a, 1], [0, b]]) = 1               | write matrix([a, 1], [0, b])
            matrix([[a, 1], [0, b]]) = 0            | write matrix([a, 1], [0, b])
            matrix([1, 2], [3]) = 0                 | this row has 1
            A + 1 = A                               | Multiply the scalar by identity(2)
            A = matrix([1, 2])                      | cannot be added or compared
            matrix([1, 2])*matrix([1, 2]) = 0       | as many columns as the second has rows
            1/A = A                                 | Write A*B^-1 or B^-1*A
            2^A = A                                 | a matrix cannot be an exponent
            exp(A) = A                              | functions of a matrix are out of reach
            matrix([1, 2])^2 = 0                    | only a square matrix has powers
            trace(matrix([1, 2])) = 0               | a square matrix is needed
            entry(A, 0, 1) = 0                      | counted from 1
            identity(-1) = 0                        | there is no matrix of order -1
            pf(identity(3)) = 0                     | a Pfaffian needs an even order
            pf(matrix([0, exp(x)], [exp(x), 0])) = 0 | not skew at the entry (1, 2)
            log(x) = 1                              | depends on its branch
            arctan(x) = 1                           | depends on its branch
            (a*b)^x = a^x*b^x                       | one set of independent bases
            x^(1/3) = 1                             | a root of order 3
            exp(sqrt(a)) = exp(sqrt(4*a))           | a product of them is a square
            sqrt(sqrt(a^2) + a) = 1                 | zero for some signs of the roots inside it
            sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)       | turns on the sign of this root
            factorial(a) = 1                        | pochhammer(a + 1, n)
            exp(h) = 1 + O(1)                       | write O(h^0)
            f(x, t) = 0                             | f is written without its variables
            f_x = 0                                 | diff(f, x)
            sin x = 0                               | sin(x)
            root_of_unity(0) = 1                    | there is no root of unity of order 0
            root_of_unity(9973) + root_of_unity(9967) + root_of_unity(9949) = 1 | no common multiple below 10^9
            subs(f, x, 1) = 0                       | f is an arbitrary function of x
            subs(x, 2*x, 1) = 0                     | a variable or a param is needed
            coeff(sqrt(x), x, 0) = 0                | this has no Laurent series
            coeff(exp(1/x), x, 0) = 0               | starts at the order -1
            coeff(arctan(sqrt(-1) + x), x, 1) = 0   | starts at a branch point
            exp(h) = 1 + h*(1 + O(h))               | only as a summand of a side of a claim
            sum(1 for p in permutations(1..20)) = 0 | Limits.withListSize
            """)
    void aFormulaIsRefusedAtItsPlace(String equality, String advice) {
        assertThat(Tau.error(NAMES + "claim c: " + equality))
                .startsWith("t.tau:5:")
                .contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            u(n+1)^3 + u(n)^3 = 1 | random u(n) solving e(u)              | e cannot be solved for anything
            u(2*n) = u(n)         | random u(n) solving e(u)              | at fixed shifts from the site
            u(n+1) = u(n) + u(0)  | random u(n) solving e(u)              | at fixed shifts from the site
            u(n+1) = u(n) + 1; equation e(u) at n: u(n+1) = u(n) + 2 | random u(n) solving e(u) | no generic solution of line 1 of e and line 2 of e
            u(n+1) = u(n)         | random u(n), v(n) solving e(u)        | v stands before 'solving', but the equations do not use it
            u(n+1) = u(n)         | random u(n) solving other(u)          | there is no equation 'other'
            u(n+1) = u(n)         | random u(n) solving u(n+1) = u(n)     | 'solving' takes named equations
            u(n+1) = u(n)         | random u(n) solving dkp(u)            | dkp has 3 axes, but u has 1 argument
            u(n+1) = u(n) + O(x)  | variable x; random u(n) solving e(u)  | only as a summand of a side of a claim
            """)
    void anEquationThatCannotBeSolvedIsNamed(String line, String declaration, String cause) {
        assertThat(Tau.error("equation e(u) at n: " + line + "; " + declaration + "; claim c: u(2) = u(0)"))
                .startsWith("t.tau:")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subs(x/x, x, 0) = 1                          | divisor
            coeff(1/(sin(x)^2 + cos(x)^2 - 1), x, 0) = 1 | sin(x)^2 + cos(x)^2 - 1
            matrix([a, b], [a, b])^-1 = 0                | has no inverse
            1/(sqrt(a^2) + a) = 1                        | for some signs of the roots
            pochhammer(1, -1) = 0                        | has a pole
            0^a = 0                                      | a base is zero
            """)
    void aZeroDivisorLeavesAClaimUndefined(String equality, String cause) {
        Verdict verdict = Tau.verdict(NAMES + "claim c: " + equality);
        assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.UNDEFINED);
        assertThat(verdict.cause().orElseThrow()).contains(cause);
    }
}
