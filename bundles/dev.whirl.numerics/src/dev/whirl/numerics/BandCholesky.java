package dev.whirl.numerics;

/** The Cholesky factor of a symmetric, positive definite band matrix (Golub and Van Loan, section 4.3). */
public final class BandCholesky {
    private final int size;
    private final int band;
    /** Entry (i, j) of the lower factor is at {@code (i + 1) * band + j}. */
    private final double[] factor;

    /** Factorises the sum of real, unturned terms. Their powers are ignored. */
    public BandCholesky(Pencil matrix) {
        this(matrix.size(), matrix.halfBandwidth());
        if (!factorise(matrix)) {
            throw new SolverException(
                    "the stiffness matrix is singular to working precision; look for parts whose stiffnesses"
                            + " or lengths differ by many orders of magnitude");
        }
    }

    private BandCholesky(int size, int band) {
        this.size = size;
        this.band = band;
        factor = new double[size * (band + 1)];
    }

    /** Whether the sum of real, unturned terms is positive definite. Their powers are ignored. */
    public static boolean isDefinite(Pencil matrix) {
        return new BandCholesky(matrix.size(), matrix.halfBandwidth()).factorise(matrix);
    }

    private boolean factorise(Pencil matrix) {
        for (Term term : matrix.terms()) {
            term.matrix().forEach((row, column, value) -> {
                if (column <= row) {
                    factor[(row + 1) * band + column] += term.factor().getReal() * value;
                }
            });
        }
        for (int i = 0; i < size; i++) {
            int first = Math.max(0, i - band);
            int row = (i + 1) * band;
            for (int j = first; j <= i; j++) {
                int other = (j + 1) * band;
                double sum = factor[row + j];
                for (int k = first; k < j; k++) {
                    sum -= factor[row + k] * factor[other + k];
                }
                if (j == i && !(sum > 0)) {
                    return false;
                }
                factor[row + j] = j == i ? Math.sqrt(sum) : sum / factor[other + j];
            }
        }
        return true;
    }

    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (int i = 0; i < size; i++) {
            int row = (i + 1) * band;
            double sum = x[i];
            for (int k = Math.max(0, i - band); k < i; k++) {
                sum -= factor[row + k] * x[k];
            }
            x[i] = sum / factor[row + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            int row = (i + 1) * band;
            double value = x[i] / factor[row + i];
            x[i] = value;
            for (int k = Math.max(0, i - band); k < i; k++) {
                x[k] -= factor[row + k] * value;
            }
        }
        return x;
    }
}
