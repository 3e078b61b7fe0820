package org.taucheck.proofs.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.proofs.Checks;
import org.taucheck.proofs.internal.attempt.OpenClaim;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.Theorem;
import org.taucheck.proofs.internal.forms.Counter;
import org.taucheck.proofs.internal.forms.Nonzero;
import org.taucheck.proofs.internal.search.Strategist;
import org.taucheck.verification.Verdict;

/** What each form of the notation means at a symbolic site. The evaluator is the oracle for every row. */
class SymbolicReadingTest {
    private static final String DATA = """
            param x, q
            variable s
            random u(i), a(i, j), w(i, j) skew
            random f(i) of s
            labels d
            pfaffian P, Upper
            P(d, i) = u(i)
            P(i, j) = w(i, j)
            Upper(i, j) = a(i, j) if i < j
            F(0) = 1
            F(1) = 1
            F(n) = F(n-1) + F(n-2)
            down(0) = 1
            down(n) = x*down(n+1)
            A(n) = matrix(a(i, j) for i in 1..n, j in 1..n)
            claim c:\s""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mod(n, 3) + 3*div(n, 3)                             | n                                       | n in -4..5
            floor(n/2) + ceil(n/2)                              | n                                       | n in 5..-4 by -1
            max(n, k) + min(n, k) + abs(n - k)                  | 2*max(k, n) + min(k, n) - min(n, k)     | n in 0..3, k in 0..3
            (-1)^(n*(n+1)/2)*(-1)^(n*(n-1)/2)                   | (-1)^n                                  | n in 0..5
            (x*q)^(n+1)/q^n                                     | q*x^(n+1)                               | n in -2..3
            sum(i^2 for i in 1..n)                              | n*(n+1)*(2*n+1)/6                       | n in 0..5
            (q - 1)*sum(q^i for i in 0..n)                      | q^(n+1) - 1                             | n in 0..5
            prod(u(i+1)/u(i) for i in 0..n-1)                   | u(n)/u(0)                               | n in 0..5
            sum(u(i) for i in 0..n if i != k)                   | sum(u(i) for i in 0..n) - u(k)          | n in 0..4, k in [0, n]
            binomial(n+1, k+1)                                  | binomial(n, k) + binomial(n, k+1)       | n in 0..4, k in 0..n
            pochhammer(x, n+1)                                  | x*pochhammer(x+1, n)                    | n in 0..4
            qpochhammer(x, q, n+1)                              | (1 - x*q^n)*qpochhammer(x, q, n)        | n in 0..4
            len([d, 0..n by 2]) + item([d, 3..n+5], 2)          | div(n, 2) + 5                           | n in 0..5
            F(n+3)                                              | 2*F(n+1) + F(n)                         | n in 0..5
            down(n)                                             | x^-n                                    | n in 0..-3 by -1
            P(d, 2*n..0 by -1)                                  | (-1)^n*P(d, 0..2*n)                     | n in 0..3
            Upper(1..2*n)                                       | pf(a(i, j) for i in 1..2*n, j in 1..2*n)| n in 0..3
            det(x*transpose(A(n)))                              | x^n*det(A(n))                           | n in 1..4
            det(u(i)*a(i, j) for i in 1..n, j in 1..n)          | prod(u(i) for i in 1..n)*det(A(n))      | n in 1..4
            pf(u(i)*w(i, j)*u(j) for i in 1..2*n, j in 1..2*n)  | prod(u(i) for i in 1..2*n)*P(1..2*n)    | n in 0..3
            diff(diff(f(k), s^n), s)                            | diff(f(k), s^(n+1))                     | n in 0..3, k in 0..1
            diff(cosh(x*s), s^(2*n))                            | x^(2*n)*cosh(x*s)                       | n in 0..2
            det(u(i)*delta(i, j) for i in 1..n, j in 1..n)      | prod(u(i) for i in 1..n)                | n in 1..4
            diff(log(f(n)), s)                                  | diff(f(n), s)/f(n)                      | n in 0..2
            x*(n - 50)/(n - 50)                                 | x                                       | n in 0..2
            """)
    void aTrueClaimIsProvedAndItsTwinIsNot(String left, String right, String loops) {
        String claim = DATA + left + " = " + right + " for " + loops;
        String twin = DATA + left + " = " + right + " + 1 for " + loops;
        assertThat(Checks.checked(claim)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Checks.proves(claim)).isTrue();
        assertThat(Checks.proves(twin)).isFalse();
    }

    /** Each holds at its stated sites. It is false further out, or cannot be evaluated there, or is beyond the rules. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param x;g(n) = x if n < 30                                        | g(n) - g(n) + x = x                              | no clause of g
            param x;g(n) = x if n < 30;h(a, B) = a                            | h(x, matrix(g(n) for i in 1..2, j in 1..2)) = x  | no clause of g
            param x;L(n) = [1] if n < 30;L(n) = [1, x];g(n) = 1 if 1 in L(n)  | g(n) = 1                                         | membership
            variable x;g(n) = x if n < 30;g(n) = log(x)                       | g(n)*(n + 1) = n*g(n) + g(n)                     | logarithm
            L(n) = [matrix(binomial(i, 30) + 1 for r in [1], s in [1]) for i in 1..n] | det(item(L(n), n)) = det(item(L(n), 1))  | holds matrices
            A = matrix([1, 1], [0, 1]);B(n) = matrix([1, 0], [div(n, 30), 1]) | A*B(n) = B(n)*A                                  | no rule for matrix
            param x                                                           | sqrt(x)^2*n = x*n                                | no rule for sqrt
            variable x                                                        | coeff(x^n, x, n) = 1                             | no rule for coeff
            variable x                                                        | x^n = O(x^n)                                     | no rule for O
            equation e(g) at n: g(n+1) = 2*g(n);random u(n) solving e(u)      | u(n+2) = 4*u(n)                                  | solving
            random u(i);pfaffian P;P(i, j) = 1/(u(i) - u(j))                  | P(n, 40)*(u(n) - u(40)) = 1                      | may be zero
            labels a, b;f(_, 0) = 1;f(a, k) = f(a, k-1)*f(b, k+1);f(b, k) = f(b, k-1)*f(a, k-1);g(n) = 1 if n < 30;g(n) = f(a, n-29) | g(n)*(n + 1) = n*g(n) + g(n) | recursion of f
            random u(i);flow t: u(i) = 1;flow s: u(i) = binomial(i, 30)*u(i)  | diff(u(n), t) = 1                                | commute
            """)
    void whatIsNotUnderstoodIsRefusedByName(String definitions, String claim, String cause) {
        String text = definitions.replace(';', '\n') + "\nclaim c: " + claim + " for n in 1..3";
        assertThat(Checks.checked(text)).isEqualTo(Verdict.Outcome.HOLDS);
        Derivation derivation = Checks.derive(Checks.claim(text), advisor -> advisor);
        assertThat(derivation.isProof()).isFalse();
        assertThat(derivation.gaps().get(0).cause()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u(n) + u(k)        | true
            u(n) - u(k)        | false
            u(n) - u(n+1)      | true
            w(n, k)            | false
            w(n, n+k+1)        | true
            n + k + 1          | true
            n - k + 1          | false
            2*n - 2*k + 1      | true
            n*k + 1            | true
            n*k - 1            | false
            1 - q^(n+1)        | true
            1 - q^n            | false
            x - q^n            | true
            1 + (-1)^n         | false
            x^n - q^k          | false
            (n - 3)*x + k*q    | false
            F(n) - 1           | false
            """)
    void aDivisorIsShownNotToVanishOnlyIfItNeverDoes(String divisor, boolean shown) {
        Theorem theorem = OpenClaim.of(Checks.claim(DATA + divisor + " = 0 for n in 0..3, k in 0..3"), Set.of())
                .theorem();
        Map<Binder, Meaning> site = new HashMap<>();
        theorem.loops()
                .variables()
                .forEach(variable ->
                        site.put(variable, Meaning.of(Counter.ofTheSite().index())));
        assertThat(Nonzero.isShown(new TermReader(new Strategist(List.of(), Set.of()))
                        .read(theorem.lines().get(0).left(), site)
                        .value()))
                .isEqualTo(shown);
        assertThat(Checks.checked(DATA + "(" + divisor + ")/(" + divisor + ") = 1 for n in 0..3, k in 0..3"))
                .isEqualTo(shown ? Verdict.Outcome.HOLDS : Verdict.Outcome.UNDEFINED);
    }
}
