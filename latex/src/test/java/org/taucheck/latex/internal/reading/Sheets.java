package org.taucheck.latex.internal.reading;

import org.taucheck.latex.internal.paper.Sheet;
import org.taucheck.latex.internal.tree.Ingredients.Trait;
import org.taucheck.latex.internal.tree.Vocabulary.Role;

/** The names that several tests share. */
public final class Sheets {
    public static final Sheet LATTICE = new Sheet()
            .variables("x t")
            .params("a b q lambda p1")
            .data("f g", 0, "x t")
            .data("c y", 1, "")
            .data("w s v", 2, "")
            .data("phi", 1, "x")
            .others("d d0", 0, Role.LABEL)
            .others("star z", 1, Role.LABEL)
            .others("G", 0, Role.PFAFFIAN)
            .formulae("F", 1, "")
            .formulae("tau", 2, "")
            .formulae("A", 0, "a b", Trait.MATRIX)
            .notations("""
                    c_i = c(i)
                    y_i = y(i)
                    w_{ij} = w(i, j)
                    s_{i,j} = s(i, j)
                    \\tau_n^{(k)} = tau(n, k)
                    \\tau_0^{(k)} = 7*k
                    T_n = tau(n, 0)*f
                    T_n' = diff(tau(n, 0)*f, t)
                    u = v(n, m)
                    \\tilde u = v(n+1, m)
                    \\mathrm{Pf}(L) = G(L)
                    (L) = G(L)
                    i^* = star(i)
                    z_i = z(i)
                    [n] = qnumber(n, q)
                    \\phi_i = phi(i)
                    \\phi_i' = diff(phi(i), x)
                    \\phi_i^{(j)} = diff(phi(i), x^j)
                    """);

    static final Sheet FUNCTIONS = new Sheet()
            .variables("x t")
            .params("a b q k p h theta lambda")
            .data("f g", 0, "x t")
            .data("tau", 1, "t")
            .data("c", 1, "")
            .data("w s", 2, "")
            .formulae("P", 1, "x q")
            .formulae("F", 1, "")
            .formulae("G H", 0, "x")
            .formulae("E", 0, "x k")
            .formulae("R", 0, "p k")
            .formulae("K", 0, "k")
            .formulae("S", 1, "q")
            .formulae("L", 1, "lambda h")
            .formulae("T", 1, "a", Trait.DATA)
            .formulae("Z", 0, "a t x")
            .formulae("A B", 0, "a b", Trait.MATRIX)
            .formulae("M", 0, "x", Trait.MATRIX)
            .formulae("Q", 2, "")
            .notations("""
                    c_i = c(i)
                    w_{i,j} = w(i, j)
                    w_i = w(i, 0)
                    s_{i,j} = s(i, j)
                    P_n = P(n)
                    F_n = F(n)
                    S_n = S(n)
                    L_n = L(n)
                    T_n = T(n)
                    \\tau_n = tau(n)
                    u_n = tau(n+1)/tau(n)
                    v_n = coeff(E, x, n)
                    G' = diff(G, x)
                    f' = diff(f, x)
                    Q_n(x) = Q(n, x)
                    \\{n\\} = qnumber(n, q)
                    """);

    private Sheets() {}
}
