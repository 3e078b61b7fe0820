/* What an expert would write by hand on FLINT, on one thread. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

enum { SHIFTS = 4, REPEATS = 7 };

static void random_matrix(nmod_mat_t a, slong order) {
    mp_limb_t p = n_nextprime(UWORD(3) << 48, 1);
    nmod_mat_init(a, order, order, p);
    for (slong i = 0; i < order; i++)
        for (slong j = 0; j < order; j++)
            nmod_mat_entry(a, i, j) = ((mp_limb_t) random() << 31 ^ (mp_limb_t) random()) % p;
}

/* The connected minors at (k, l), of every order up to top: running products along the diagonal of one LU. */
static int leading_minors(mp_limb_t *minors, const nmod_mat_t a, slong top, slong k, slong l) {
    nmod_mat_t window, lu;
    nmod_mat_window_init(window, a, k, l, k + top, l + top);
    nmod_mat_init_set(lu, window);
    slong *rows = malloc(top * sizeof *rows);
    int unpivoted = nmod_mat_lu(rows, lu, 1) == top;
    minors[0] = 1;
    for (slong n = 0; n < top; n++) {
        unpivoted &= rows[n] == n;
        minors[n + 1] = nmod_mul(minors[n], nmod_mat_entry(lu, n, n), a->mod);
    }
    free(rows);
    nmod_mat_clear(lu);
    nmod_mat_window_clear(window);
    return unpivoted;
}

/* The claim dodgson of examples/dkp.tau, with one trial. */
static int check_dkp(slong top) {
    nmod_mat_t a;
    random_matrix(a, top + SHIFTS + 1);
    mp_limb_t *tau[SHIFTS][SHIFTS];
    for (slong k = 0; k < SHIFTS; k++)
        for (slong l = 0; l < SHIFTS; l++) {
            tau[k][l] = malloc((top + 2) * sizeof(mp_limb_t));
            if (!leading_minors(tau[k][l], a, top + 1, k, l)) return 2;
        }
    for (slong n = 1; n <= top; n++)
        for (slong k = 0; k < SHIFTS - 1; k++)
            for (slong l = 0; l < SHIFTS - 1; l++) {
                mp_limb_t left = nmod_mul(tau[k][l][n + 1], tau[k + 1][l + 1][n - 1], a->mod);
                mp_limb_t plus = nmod_mul(tau[k][l][n], tau[k + 1][l + 1][n], a->mod);
                mp_limb_t minus = nmod_mul(tau[k + 1][l][n], tau[k][l + 1][n], a->mod);
                if (left != nmod_sub(plus, minus, a->mod)) return 1;
            }
    puts("holds");
    return 0;
}

/* The exact determinant of a blank-separated file. */
static int exact_det(slong order, const char *path) {
    FILE *file = fopen(path, "r");
    if (file == NULL) return 2;
    fmpz_mat_t a;
    fmpz_mat_init(a, order, order);
    for (slong i = 0; i < order * order; i++) {
        long entry;
        if (fscanf(file, "%ld", &entry) != 1) return 2;
        fmpz_set_si(fmpz_mat_entry(a, i / order, i % order), entry);
    }
    fmpz_t det;
    fmpz_init(det);
    fmpz_mat_det(det, a);
    fmpz_print(det);
    putchar('\n');
    return 0;
}

/* Prints the least time, in seconds, of a determinant modulo a prime of 50 bits. */
static int time_det(slong order) {
    nmod_mat_t a;
    random_matrix(a, order);
    double least = 1e9;
    for (int run = 0; run < REPEATS; run++) {
        struct timespec start, end;
        clock_gettime(CLOCK_MONOTONIC, &start);
        if (nmod_mat_det(a) == 0) return 1;
        clock_gettime(CLOCK_MONOTONIC, &end);
        double seconds = (double) (end.tv_sec - start.tv_sec) + (double) (end.tv_nsec - start.tv_nsec) / 1e9;
        least = seconds < least ? seconds : least;
    }
    printf("%f\n", least);
    return 0;
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "version") == 0) return puts(FLINT_VERSION) < 0;
    if (argc == 3 && strcmp(argv[1], "dkp") == 0) return check_dkp(atol(argv[2]));
    if (argc == 4 && strcmp(argv[1], "det") == 0) return exact_det(atol(argv[2]), argv[3]);
    if (argc == 3 && strcmp(argv[1], "time") == 0) return time_det(atol(argv[2]));
    fputs("usage: peer version | dkp N | det ORDER FILE | time ORDER\n", stderr);
    return 2;
}
