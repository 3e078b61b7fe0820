package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.MatrixFile.Options;

/** The matrix has no symmetry, so that a transposed reading shows. In the tables, {@code ¶} is a line end. */
class PrintedMatricesTest {
    private static String read(String text) {
        return MatrixFile.parse("m", text.replace('¶', '\n'), Options.DEFAULT)
                .square(Rationals.FIELD)
                .toString()
                .replace(" ", "");
    }

    static Stream<String> printouts() {
        return """
            sage: A¶[   0  3/2]¶[-1/2   -4]
            [   0| 3/2]¶[----+----]¶[-1/2|  -4]
            sage: A = matrix(QQ, [[0, 3/2], [-1/2, -4]])
            matrix(QQ, 2, 2, [0, 3/2, -1/2, -4], sparse=True)
            matrix(QQ, 2, {(0, 1): 3/2, (1, 0): -1/2, (1, 1): -4})
            ? A¶%1 = ¶[   0 3/2]¶¶[-1/2  -4]¶¶?
            %7 = [0, 3/2; -1/2, -4]
            [0.E-38 1.5000]¶¶[-5.000 E-1 -4]
            A := Matrix(2, 2, [[0, 3/2], [-1/2, -4]]):
            Matrix(2,2,{(1, 2) = 3/2, (2, 1) = -1/2, (2, 2) = -4},datatype = anything,storage = rectangular,order = Fortran_order,shape = [])
            > A;¶     [ 0     3/2]¶     [          ]¶A := [-1/2   -4 ]
            (%o3) matrix([0,3/2],[-1/2,-4])
            A: matrix(¶ [0, 3/2],¶ [-1/2, -4]¶)$
            (%i1) A;¶      [       3  ]¶      [  0    -  ]¶      [       2  ]¶(%o1) [          ]¶      [   1      ]¶      [ - -  - 4 ]¶      [   2      ]
            ┌          ┐¶│       3  │¶│  0    ─  │¶│       2  │¶│          │¶│   1      │¶│ - ─  - 4 │¶│   2      │¶└          ┘
            ⎡ 0    3/2⎤¶⎢         ⎥¶⎣-1/2  -4 ⎦
            i1 : A¶¶o1 = | 0    3/2 |¶     | -1/2 -4  |¶¶              2       2¶o1 : Matrix QQ  <-- QQ¶¶i2 :
            o2 = {0} | 0    3/2 |¶     {0} | -1/2 -4  |
            o4 = matrix {{0, 3/2}, {-1/2, -4}}
            Out[3]= {{0, 3/2}, {-1/2, -4}} // MatrixForm
            # Created by Octave 9.2.0¶# name: A¶# type: matrix¶# rows: 2¶# columns: 2¶ 0 1.5¶ -0.5 -4¶¶
            # name: S¶# type: sparse matrix¶# nnz: 3¶# rows: 2¶# columns: 2¶2 1 -0.5¶1 2 1.5¶2 2 -4
            S =¶¶Compressed Column Sparse (rows = 2, cols = 2, nnz = 3 [75%])¶¶  (2, 1) -> -0.5000¶  (1, 2) -> 1.5000¶  (2, 2) -> -4
            S =¶  2×2 sparse double matrix (3 nonzeros)¶   (2,1)      -0.5000¶   (1,2)       1.5000¶   (2,2)      -4.0000
            <Compressed Sparse Row sparse matrix of dtype 'float64'¶\twith 3 stored elements and shape (2, 2)>¶  Coords\tValues¶  (0, 1)\t1.5¶  (1, 0)\t-0.5¶  (1, 1)\t-4.0
            >> A¶¶A =¶¶   1.0e-02 *¶¶     0   150¶   -50  -400
            A =¶¶ Column 1:¶¶        0¶  -0.5000¶¶ Column 2:¶¶   1.5000¶  -4.0000
            A =¶   1.0e+01 *¶  Column 1¶  0¶  -0.05¶  Column 2¶  0.15¶  -0.4
            julia> A¶2×2 SparseMatrixCSC{Rational{Int64}, Int64} with 3 stored entries:¶   ⋅    3//2¶ -1//2  -4
            \\left(\\begin{array}{rr}¶0 & \\frac{3}{2} \\\\¶-\\frac{1}{2} & -4¶\\end{array}\\right)
            \\[ A = \\begin{bmatrix*}[r] \\phantom{-}0 & \\tfrac32 \\\\[2pt] % top¶ \\dfrac{-1}{2} & -0.4 \\times 10^{1} \\\\ \\end{bmatrix*}. \\]
            \\left[ \\begin {array}{cc} 0&3/2\\\\ \\noalign{\\medskip}-1/2&-4\\end {array} \\right]
            $$\\pmatrix{0&{{3}\\over{2}}\\cr -{{1}\\over{2}}&-4\\cr }$$
            $$\\ifx\\endpmatrix\\undefined\\pmatrix{\\else\\begin{pmatrix}\\fi 0&1.5\\cr -0.5&-4\\cr \\ifx\\endpmatrix\\undefined}\\else\\end{pmatrix}\\fi$$
            %% MatrixMarket matrix coordinate real general¶2 2 3¶1 2 1.5¶2 1 -0.5¶2 2 -4
            % mine¶  #matrixmarket matrix array real general¶2 2¶0¶-0.5¶1.5¶-4
            MatrixMarket matrix array real general¶2 2¶0¶-0.5¶1.5¶-4
            # type: sparse, from the 8x8 board¶0 1.5¶-0.5 -4
            """.lines();
    }

    @ParameterizedTest
    @MethodSource("printouts")
    void everyProgramsPrintoutGivesTheSameMatrix(String text) {
        assertThat(read(text)).isEqualTo("[[0,3/2],[-1/2,-4]]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        `# name: D¶# type: diagonal matrix¶# rows: 2¶# columns: 2¶5¶7` => [[5,0],[0,7]]
        `# name: I¶# type: int32 matrix¶# ndims: 2¶ 2 2¶ 1¶ 2¶ 3¶ 4` => [[1,3],[2,4]]
        `# name: P¶# type: permutation matrix¶# size: 3¶# orient: c¶2¶3¶1` => [[0,0,1],[1,0,0],[0,1,0]]
        `# Created by Octave¶# name: x¶# type: scalar¶5` => [[5]]
        D =¶¶Diagonal Matrix¶¶   5   0¶   0   7 => [[5,0],[0,7]]
        Matrix(2,2,{(1, 2) = 5},storage = triangular[upper, strict],shape = [skewsymmetric]) => [[0,5],[-5,0]]
        %%MatrixMarket matrix coordinate real hermitian¶2 2 1¶2 1 5 => [[0,5],[5,0]]
        %%MatrixMarket matrix coordinate real skew-symmetric¶2 2 2¶1 1 0¶2 1 5 => [[0,-5],[5,0]]
        1.5,"1,250.25"¶"2,000",1 => [[3/2,5001/4],[2000,1]]
        1.250,5;1,5¶2.000;1.000.000 => [[2501/2,3/2],[2000,1000000]]
        i,j,k¶1,1,2¶2,2,5¶3,3,7 => [[1,1,2],[2,2,5],[3,3,7]]
        [5] => [[5]]
        [  1  2]¶[-1 -3 ] => [[1,2],[-1,-3]]
        [ - 3 ] => [[-3]]
        [ 1 ]¶[ - ]¶[ 2 ] => [[1/2]]
        [1 2]¶[---]¶[3 4] => [[1,2],[3,4]]
        | 1 | 2 |¶| -- | -- |¶| 3 | 4 | => [[1,2],[3,4]]
        [[np.int64(0), np.float64(1.5)], [np.int32(-3), 1]] => [[0,3/2],[-3,1]]
        np.array([[255, 0], [1, 2.0]], dtype=np.uint8) => [[255,0],[1,2]]
        np.array([[0.5]], dtype='<f8') => [[1/2]]
        <DIAgonal sparse matrix of dtype 'float64'¶ with 1 stored elements (1 diagonals) and shape (2, 2)>¶ (0, 1) 3.0 => [[0,3],[0,0]]
        [;] => []
        """)
    void whatAFileSaysOfItselfIsObeyed(String text, String matrix) {
        assertThat(read(text)).isEqualTo(matrix);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        `# triplets¶1 1 2¶2 2 5¶3 3 7` => m:1:3: this says that the lines are positions
        % sparse matrix¶1 1 2¶2 2 5¶3 3 7 => m:1:3: this says
        row,col,value¶0,0,2¶1,1,5¶2,2,7 => m:1:1: this says
        "","i","j","x"¶"1",1,1,2¶"2",2,2,5¶"3",3,3,7 => m:1:5: this says
        source,target¶1,2¶2,1 => m:1:1: this says
        `# COO¶[(0, 0, 2), (1, 1, 5), (2, 2, 7)]` => m:1:3: this says
        S =¶ (1,1)  2¶ (2,2)  5 => m:2:1: these are the entries of a sparse matrix
        Sparse (rows = 2, cols = 2, nnz = 2)¶ (1, 1) -> 2 => calls for 2 entries, but 1 follow
        `# type: sparse matrix¶# nnz: 3¶# rows: 3¶# columns: 3¶1 1 2` => m:2:8: this line calls for 3
        `# type: sparse matrix¶# nnz: 3¶1 1 2¶2 2 5¶3 3 7` => needs a line '# rows: ...'
        `# type: matrix¶# rows: 3¶# columns: 3¶1 2¶3 4` => m:2:9: the order is given as 3
        `# type: complex matrix¶# rows: 1¶# columns: 1¶(1,2)` => m:1:9: Octave's type 'complex matrix'
        `# type: matrix¶# rows: 1¶# columns: 2¶1 2¶# type: matrix¶3 4` => m:5:9: this Octave file holds several
        %%MatrixMarket matrix coordinate real skew-symmetric¶2 2 1¶1 1 5 => m:3:5: the file says that the matrix is skew
        %%MatrixMarket matrix coordinate integer general¶1 1 1¶1 1 0.5 => m:3:5: the banner says
        %%MatrixMarket matrix array unsigned-integer general¶1 1¶-1 => m:3:1: the banner says
        %MatrixMarket matrix¶2 2 2¶1 1 3¶2 2 5 => should read %%MatrixMarket matrix FORMAT
        Matrix(3, 3, [[1, 2], [3, 4]]) => m:1:8: the order is given as 3
        Matrix(2, 3, [[1, 2], [3, 4]]) => m:1:11: the matrix must be square
        Matrix([[1, 2], [3, 4]], scan = columns) => m:1:26: this option may change the matrix
        Matrix([[0, 2], [0, 0]], shape = antisymmetric) => does not fit the shape
        matrix(GF(7), [[1, 2], [3, 4]]) => m:1:8: the entries must be integers or fractions
        o1 = | 1 2 |¶     | 3 4 |¶o1 : Matrix (--)  <-- (--) => m:3:13: the entries must be
        {{1, 2}, {3, 4}} // Inverse => m:1:17: this function is not applied
        [1, 2; 3, 4]~ => m:1:13: the matrix has ended
        [1 2]¶[3 4]¶/ 2 => m:3:1: a whole row
        [ 11  13 ]¶[ --  -- ]¶[ 12  14 ] => it has 1 row of 2 entries
        [  3   2 ]¶[ 2   5  ] => this row spreads
        np.array([[1.5, 2], [3, 4]], dtype=int) => m:1:12: the type int would change row 1, column 1
        np.array([[1, 2], [-3, 4]], dtype=np.uint8) => would change row 2, column 1
        np.array([[1, 128], [3, 4]], dtype='i1') => would change row 1, column 2
        np.array([[1, 0], [0, 2]], dtype=bool) => would change row 2, column 2
        [[np.int64(1.5)]] => is not a number
        Col 1 = [ 1 ] => m:1:1: this display was broken
        ⎡1  2¶⎢¶⎣3  4¶¶ 5⎤¶  ⎥¶ 6⎦ => m:1:1: this display was broken
        [1 - 2]¶[3 4] => m:1:4: '-' is not a number
        [  2   ]¶[ 3   1]¶[      ]¶[ 1   1] => m:1:2: this row spreads
        sage: A¶[1 2 3 4]¶[1 2 3 5]¶sage: B¶[1 2 4 4]¶[1 3 3 4] => m:5:1: a second result
        \\frac12 \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix} => m:1:1: this would change the matrix
        $A = -\\begin{pmatrix} 1 \\end{pmatrix}$ => m:1:6: this would change
        \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}^{-1} => m:1:45: this would change
        \\begin{pmatrix} 1 & 2\\frac{1}{2} \\\\ 3 & 4 \\end{pmatrix} => m:1:21: '2\\frac{1}{2}' is not a number
        \\begin{pmatrix} 1 & \\cdots \\\\ 3 & 4 \\end{pmatrix} => m:1:21: entries were left out
        \\begin{vmatrix} 1 & 2 \\\\ & 4 \\end{vmatrix} => an entry is missing
        \\begin{pmatrix} 1 & 2 \\\\ 3 & 4 => m:1:1: this matrix is never ended
        A = sqrt(2) *¶1 2¶3 4 => m:1:1: this factor is not applied
        3×3 Matrix{Int64}:¶1 2¶3 4 => m:1:1: the order is given as 3
        Column 1¶1¶2¶Column 3¶3¶4 => m:4:8: column 2 should come next
        Column 1¶1¶2¶Column 2¶3 => does not give every row up to column 2
        "1,250.25","1,5"¶0,0 => both points and commas
        """)
    void whatCannotBeObeyedIsRefusedAtItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aRoundedDisplaySaysSo() {
        assertThat(MatrixFile.parse("m", "A =\n 1.0e+03 *\n 1.0005", Options.DEFAULT)
                        .notes())
                .singleElement()
                .asString()
                .startsWith("m:2:2: note:")
                .contains("rounded");
    }
}
