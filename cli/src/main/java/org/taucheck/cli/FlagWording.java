package org.taucheck.cli;

import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.faults.Wording;

/** Has advice name the command's flags. */
final class FlagWording extends Wording {
    @Override
    protected String control(Limit limit) {
        return switch (limit) {
            case TIME -> "--time";
            case SITES -> "--max-sites";
            case NESTING -> "--max-nesting";
            case RECURSION -> "--max-recursion";
            case LIST_SIZE -> "--max-list";
            case INTEGER_BITS -> "--max-integer-bits";
            case LOOP_STEPS -> "--max-steps";
            case TERMS -> "--max-terms";
            case MONOMIALS -> "--max-monomials";
            case DEGREE -> "--max-degree";
            case MATRIX_ORDER -> "--max-order";
            case MATRIX_DIGITS -> "--max-digits";
            case HEAP -> "TAUCHECK_JAVA_OPTS=-Xmx8g";
            case WINDOW, FIXED -> super.control(limit);
        };
    }

    @Override
    protected String words(Remedy remedy) {
        return switch (remedy) {
            case SETTING -> "--set";
            case SEED -> "--seed";
            case PROVER_OF_SITES -> "'taucheck prove'";
            case KEPT_RANGE -> "--keep VAR";
            case ALL_VALUES -> "--json";
            case GROWTH_OF_EQUATION -> "taucheck growth --equation NAME FILE";
            case DECIMAL_MARK -> "--decimal-mark point or comma";
            case UPPER_TRIANGLE -> "give --upper";
            case MODULUS -> "give --mod";
        };
    }

    @Override
    protected String setting(String param, String number) {
        return "--set " + param + "=" + number;
    }
}
