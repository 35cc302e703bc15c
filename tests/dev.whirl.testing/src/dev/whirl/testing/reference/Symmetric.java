package dev.whirl.testing.reference;

import java.util.Arrays;
import java.util.Comparator;

/** Small, real, symmetric matrices. */
final class Symmetric {
    private Symmetric() {}

    /** The form uᵀ·A·v. */
    static double form(double[] u, double[][] a, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            for (int j = 0; j < v.length && u[i] != 0; j++) {
                sum += u[i] * a[i][j] * v[j];
            }
        }
        return sum;
    }

    /** The matrix in the basis of some vectors. */
    static double[][] project(double[][] a, double[][] vectors) {
        double[][] projected = new double[vectors.length][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            double[] image = new double[a.length];
            for (int k = 0; k < a.length; k++) {
                add(image, vectors[i][k], a[k]);
            }
            for (int j = 0; j <= i; j++) {
                for (int k = 0; k < a.length; k++) {
                    projected[i][j] += image[k] * vectors[j][k];
                }
                projected[j][i] = projected[i][j];
            }
        }
        return projected;
    }

    static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Whether the symmetric part of a matrix is positive definite on some of its coordinates. */
    static boolean isPositive(double[][] a, int[] coordinates) {
        int n = coordinates.length;
        double[][] part = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                part[i][j] = a[coordinates[i]][coordinates[j]] + a[coordinates[j]][coordinates[i]];
            }
        }
        for (int k = 0; k < n; k++) {
            if (part[k][k] <= 0) {
                return false;
            }
            for (int i = k + 1; i < n; i++) {
                add(part[i], -part[i][k] / part[k][k], part[k]);
            }
        }
        return true;
    }

    /** The eigenvectors of K and M on the coordinates from a first one on, lowest first, each with uᵀ·K·u = 1. */
    static double[][] modes(double[][] stiffness, double[][] mass, int first) {
        int n = stiffness.length - first;
        double[][] vectors = new double[n][stiffness.length];
        for (int i = 0; i < n; i++) {
            double[] vector = vectors[i];
            vector[first + i] = 1;
            for (int j = 0; j < i; j++) {
                add(vector, -form(vector, stiffness, vectors[j]), vectors[j]);
            }
            double norm = Math.sqrt(form(vector, stiffness, vector));
            Arrays.setAll(vector, k -> vector[k] / norm);
        }
        diagonalise(project(mass, vectors), vectors);
        Arrays.sort(vectors, Comparator.comparingDouble(vector -> -form(vector, mass, vector)));
        return vectors;
    }

    /** Jacobi's rotations, which turn the vectors too. */
    private static void diagonalise(double[][] a, double[][] vectors) {
        boolean turned = true;
        for (int sweep = 0; turned && sweep < 30; sweep++) {
            turned = false;
            for (int p = 0; p < a.length; p++) {
                for (int q = 0; q < p; q++) {
                    if (a[p][q] * a[p][q] <= 1e-16 * Math.abs(a[p][p] * a[q][q])) {
                        continue;
                    }
                    turned = true;
                    double angle = Math.atan(2 * a[p][q] / (a[p][p] - a[q][q])) / 2;
                    double c = Math.cos(angle);
                    double s = Math.sin(angle);
                    rotate(a[p], a[q], c, s);
                    rotate(vectors[p], vectors[q], c, s);
                    for (double[] row : a) {
                        double old = row[p];
                        row[p] = c * old + s * row[q];
                        row[q] = c * row[q] - s * old;
                    }
                }
            }
        }
    }

    private static void rotate(double[] u, double[] v, double c, double s) {
        for (int i = 0; i < u.length; i++) {
            double old = u[i];
            u[i] = c * old + s * v[i];
            v[i] = c * v[i] - s * old;
        }
    }
}
