package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Integers;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.MatrixFile.DecimalMark;
import org.taucheck.notation.MatrixFile.Options;

class MatrixFileTest {
    private static final List<String> FORMS = List.of(
            "0,1.5\n-1.5,0\n",
            "0,\t3/2\r\n-3/2,\t0\r\n",
            "0\t15e-1\r-.15E+1\t0",
            "  0   1.5 # first\n\u22121.5\u00a00\n",
            "0 1,5\n-1,5 0",
            "```csv\n0,1.5\n-1.5,0\n```",
            "0;1,5\n\n-1,5;0\n",
            "sep=|\n0|1.5\n-1.5|0",
            "\"0\",\"1,5\"\n\"-1,5\",\"0\"",
            "Run 4, as exported\n\n# by hand\na,b\n0,1.5\n-1.5,0",
            ",0,1\n0,0.0,1.5\n1,-1.5,0.0",
            "     0    1\n0  0.0  1.5\n1 -1.5  0.0",
            "id,x,y\nx,0,1.5\ny,-1.5,0",
            "\"\",\"V1\",\"V2\"\n\"1\",0,1.5\n\"2\",-1.5,0",
            "\"V1\" \"V2\"\n\"1\" 0 1.5\n\"2\" -1.5 0",
            "     [,1] [,2]\n[1,]  0.0  1.5\n[2,] -1.5  0.0",
            "# a b\n0.000000000000000000e+00 1.500000000000000000e+00\n-1.500000000000000000e+00 -0.0e+00",
            "(* m *) m = {{0, 15*^-1},\n {-3 / 2, 0}};",
            "A = np.array([[0., 1.5], [-1.5, 0.],], dtype=float)",
            "[[ 0.   1.5]\n [-1.5  0. ]]",
            "[[0, Fraction(3, 2)], [\"-3/2\", 0]]",
            "[0 3//2; -3//2 0]",
            "[0, 1.5 % first\n -1.5, 0]",
            "%%MatrixMarket matrix coordinate real skew-symmetric\n% c\n2 2 1\n2 1 -1.5",
            "%%MatrixMarket matrix array real skew-symmetric\n2 2\n-1.5",
            "%%MatrixMarket matrix array real general\n2 2\n0\n-1.5\n1.5\n0");

    private static MatrixFile parse(String text) {
        return MatrixFile.parse("m", text, Options.DEFAULT);
    }

    static List<String> forms() {
        return FORMS;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameMatrix(String text) {
        MatrixFile file = parse(text);
        assertThat(file.skew(Rationals.FIELD)).hasToString("[[0, 3 / 2], [-3 / 2, 0]]");
        assertThat(file.notes()).isEmpty();
    }

    @Test
    void emptyMarginsThatMayBeMissingEntriesAreDroppedWithANote() {
        for (String text : List.of(
                ",,\n,5,6\n,7,8",
                "5,6,\n7,8,\n,,",
                ",5,6\n,7,8",
                "5,\t6,\r\n7,\t8,\r\n",
                "5;6\n;\n7;8",
                "a,b,c\n,5,6\n,7,8")) {
            assertThat(parse(text).square(Integers.RING)).hasToString("[[5, 6], [7, 8]]");
            assertThat(parse(text).notes()).singleElement().asString().contains("the order is 2");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "nan",
                "-nan(ind)",
                "NA",
                "<NA>",
                "N/A",
                "n.a.",
                "Inf",
                "-inf",
                "∞",
                "-Infinity",
                "1.#INF",
                "None",
                "NULL",
                "missing",
                "--",
                "?",
                "#DIV/0!",
                "#N/A",
                "#NV",
                "#NAME?",
                "#WERT!",
                "#¡DIV/0!",
                "#¿NOMBRE?",
                "#ДЕЛ/0!",
                "#Н/Д",
                "#DZIEL/0!",
                "#SAYI/0!",
                "#ÉRTÉK!",
                "#NENÍ_K_DISPOZICI",
                "#####",
                "Err:502",
                "2i",
                "1+2j",
                "50%",
                "sqrt(2)",
                "=A1",
                "½",
                "-1¾",
                "2^70",
                "2**-3",
                "10²",
                "TRUE"
            })
    void whatMayBeAnEntryIsNeverALabelATitleOrAComment(String cell) {
        for (String table : List.of(
                "@,@,@~@,1,2~@,3,5",
                "@,7,2~1,3,4~2,5,6",
                "@,1,2~1,3,4~2,5,6",
                "@,@~1,2~3,5",
                "@,1,2~@,3,5",
                "@,@~@,2",
                "a,b~@,1,2~@,3,5",
                "@,4~1,2~3,5",
                "1,2~3,5~@,4")) {
            for (String separator : List.of(",", ";", "\t", "   ")) {
                String text = table.replace(",", separator).replace("@", cell).replace('~', '\n');
                assertThatThrownBy(() -> parse(text), "%s", text).isInstanceOf(InputException.class);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Na,K~Na,1,2~K,3,5",
                "-,a,b~a,1,2~b,3,5",
                "-,1,2~1,1,2~2,3,5",
                "Matrix A~id 1 2~x 1 2~y 3 5",
                "a,b~---,---~1,2~3,5",
                "a,b~-,-~1,2~3,5",
                "x y~(1,1) 1 2~(1,2) 3 5",
                "a,1;1;2~a,2;3;5",
                "--~1 2~3 5",
                "#NOTE! 2 rows~1 2~3 5",
                "#SIZE 2~1 2~3 5",
                "### 2~1 2~3 5",
                "#ORDER,2~1,2~3,5",
                ",True,False~True,1,2~False,3,5",
                "      FALSE TRUE~FALSE 1 2~TRUE 3 5",
                "b False True~a~False 1 2~True 3 5",
                ",0,1~False,1,2~True,3,5",
                ",25%,50%~25%,1,2~50%,3,5",
                ",None,Low~None,1,2~Low,3,5",
                "#A,B~1,2~3,5",
                "#####,,~1,2~3,5",
                "### 2 x 2~1 2~3 5",
                "#I/O test~1 2~3 5",
                "V1,V2,V3~x,1,2~y,3,5",
                "A,B~1,2~3,5",
                "A~1 2~3 5",
                "A =~1 2~3 5",
                "Table 1~1,2~3,5",
                "A =~   0  1~0  1  2~1  3  5",
                "My data~id,1,2~x,1,2~y,3,5",
                ",1s,2s~1s,1,2~2s,3,5",
                "A,1,2~B,3,5",
                "r1,c1,c2~r2,1,2~r3,3,5",
                "M1~1 2~3 5",
                "id,x1,x2~1,1,2~2,3,5"
            })
    void labelsTitlesAndCommentsThatResembleEntriesAreStillSkipped(String text) {
        assertThat(parse(text.replace('~', '\n')).square(Integers.RING)).hasToString("[[1, 2], [3, 5]]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-Jan,2-Jan,3-Jan~1-Feb,1,2~1-Mar,3,4",
                "½,⅓,¼~⅓,1,2~¼,3,4",
                "2^70,2^71,2^72~2^73,1,2~2^74,3,4",
                "1L,2L,3L~4L,1,2~7L,3,4",
                "0x10,0x11,7~0x13,1,2~0x14,3,4",
                "(1),(5),(3)~(9),1,2~(7),3,4",
                "NaN,x,Inf~y,1,2~NaN,3,4",
                "1/2/2024,1/3/2024~1/4/2024,5",
                "NaN,1,2~foo,3,4",
                "½,1,2~⅓,3,4",
                "NaN,Inf~1,2~3,4"
            })
    void marginsThatAreLikelyEntriesAreRefused(String text) {
        assertThatThrownBy(() -> parse(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            True,False~1,2~3,5          | m:1:1: note: 'True' is not a number, so its row is taken for a header
            foo,NaN~1,2~3,5             | m:1:5: note: 'NaN'
            1-Jan,1,2~2-Jan,3,5         | m:1:1: note: '1-Jan' is not a number, so its column is taken for labels
            False,1,2~True,3,5          | m:1:1: note: 'False'
            ,error,missing~a,1,2~b,3,5  | m:1:2: note: 'error'
            id,a,b~Low,1,2~None,3,5     | m:3:1: note: 'None'
            """)
    void labelsThatResembleEntriesAreDroppedWithANote(String text, String note) {
        MatrixFile file = parse(text.replace('~', '\n'));
        assertThat(file.square(Integers.RING)).hasToString("[[1, 2], [3, 5]]");
        assertThat(file.notes()).singleElement().asString().startsWith(note);
    }

    @Test
    void unmarkedNumericLabelsAreDroppedWithANote() {
        for (String text : List.of("0,1\n5,6\n7,8", "0,5,6\n1,7,8")) {
            assertThat(parse(text).square(Integers.RING)).hasToString("[[5, 6], [7, 8]]");
            assertThat(parse(text).notes()).singleElement().asString().startsWith("m:1:1: note:");
        }
        assertThat(parse("0,1\n1,8").square(Integers.RING)).hasToString("[[0, 1], [1, 8]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                             | m:1:1: there is no matrix
            0,x~-1,0                       | m:1:3: 'x' is not a number
            O,1~-1,0                       | m:1:1: 'O' is not a number
            0,,1~0,0,0~-1,0,0              | m:1:3: an entry is missing
            0,1~-1,0,4                     | m:2:6: row 2 is long
            0,2~-2,0~5,5                   | m:1:1: the matrix must be square
            0,1,~-1,0,~-2,-4,              | m:1:1: the matrix must be square
            ,1,2~,0,4~,-4,0                | m:1:2: the matrix must be square
            ;a;b~a;1;2~b;3;1 000,5         | m:3:5: '1 000,5' is not a number
            ,a,b~a,1,2~b,3,1 000           | m:3:5: '1 000' is not a number
            ,V1,V2~1,1,~2,3,               | m:1:1: the matrix must be square
            0,1/0~1,0                      | m:1:3: '1/0' divides by zero
            0,1e999999999999~1,0           | raise maxDigits
            0;1.234~-1.234;0               | m:1:3: the '.' in '1.234' may mark decimals or thousands
            0 1,234~-1,234 0               | m:1:3: the ',' in '1,234' may mark
            0;1,5~-1.5;0                   | m:2:1: the numbers have both points and commas
            [[0, 1], [-1, 0]               | m:1:1: this bracket is never closed
            [[0, 1], [-1, 0}]              | m:1:16: this bracket does not match
            [[0, 1], [-1, 0]]/2            | m:1:18: the matrix has ended
            [0 1; -1 0]'                   | m:1:12: the matrix has ended
            [[0, 1 2], [-1, 0]]            | m:1:6: '1 2' is not a number
            [[0, ...], [-1, 0]]            | m:1:6: entries were left out
            0,0.3333333~-0.333333,0        | nearly skew, as rounded data is: the largest
            %%MatrixMarket matrix coordinate real general~99999 99999 0      | raise maxOrder
            %%MatrixMarket matrix coordinate complex general~1 1 0           | m:1:34: 'complex' cannot be read
            %%MatrixMarket matrix coordinate real general~2 2 2~1 2 1        | m:2:1: this line calls for 2 entries
            %%MatrixMarket matrix coordinate real general~2 2 1~0 2 1        | m:3:1: '0' should be an integer from 1 to 2
            %%MatrixMarket matrix coordinate real symmetric~2 2 2~1 2 1~2 1 1 | m:4:1: row 2, column 1 already has
            """)
    void aFaultIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> parse(text.replace('~', '\n')).skew(Rationals.FIELD))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCaretStandsUnderTheFault() {
        assertThatThrownBy(() -> parse("0\t1\n-1\tnan")).hasMessageEndingWith("\n  -1 nan\n     ^");
    }

    @Test
    void aNamedDecimalMarkSettlesTheReading() {
        assertThat(MatrixFile.parse("m", "1.234;1.000,5\n0;0", new Options(DecimalMark.COMMA, 2, 9))
                        .square(Rationals.FIELD))
                .hasToString("[[1234, 2001 / 2], [0, 0]]");
        assertThat(MatrixFile.parse("m", "1.234;1,000\n0;0", new Options(DecimalMark.POINT, 2, 9))
                        .square(Rationals.FIELD))
                .hasToString("[[617 / 500, 1000], [0, 0]]");
    }

    @Test
    void anyDamagedFileEndsInAMatrixOrALocatedError() {
        assertReadOrRefused(3_000);
    }

    @Tag("sweep")
    @Test
    void soDoManyMore() {
        assertReadOrRefused(20_000);
    }

    private static void assertReadOrRefused(int rounds) {
        Random random = new Random(7);
        String alphabet = "0123456789-+/.,;eE \t\n\"'[]{}()#%*^=x\u2212\u200b";
        List<String> forms = new ArrayList<>(FORMS);
        PrintedMatricesTest.printouts().forEach(text -> forms.add(text.replace('¶', '\n')));
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            StringBuilder text = new StringBuilder(forms.get(random.nextInt(forms.size())));
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.delete(at, at + random.nextInt(random.nextInt(8) == 0 ? 40 : 2));
                if (random.nextBoolean()) {
                    text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
                }
            }
            try {
                MatrixFile.parse("m", text.toString(), new Options(DecimalMark.AUTO, 50, 500))
                        .upperTriangle(Rationals.FIELD);
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as("%s", text).matches("(?s)m:\\d+:\\d+: .*\\^");
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(read).isBetween(rounds / 20, rounds - rounds / 20);
    }
}
