package dev.ballast.calibration;

import java.util.stream.DoubleStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The correlation matrix nearest in the Frobenius norm to one that is impossible, by Higham's (2002) alternating
 * projections. Each round raises the eigenvalues to a floor, with Dykstra's correction, and then resets the diagonal to
 * 1.
 */
final class NearestCorrelations {
    private static final int MOST_ROUNDS = 1000;

    private NearestCorrelations() {}

    /** No eigenvalue is left below the floor, so that the answer can be rounded and still be possible. */
    static RealMatrix to(RealMatrix matrix, double floor) {
        RealMatrix nearest = matrix, correction = matrix.scalarMultiply(0);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            RealMatrix corrected = nearest.subtract(correction), definite = withEigenvaluesAbove(corrected, floor);
            correction = definite.subtract(corrected);
            nearest = definite.copy();
            for (int i = 0; i < matrix.getRowDimension(); i++) {
                nearest.setEntry(i, i, 1);
            }
            if (nearest.subtract(definite).getFrobeniusNorm() < 1e-10) {
                break;
            }
        }
        return nearest;
    }

    private static RealMatrix withEigenvaluesAbove(RealMatrix matrix, double floor) {
        EigenDecompositionSymmetric parts =
                new EigenDecompositionSymmetric(matrix.add(matrix.transpose()).scalarMultiply(0.5));
        double[] raised = DoubleStream.of(parts.getEigenvalues())
                .map(value -> Math.max(value, floor))
                .toArray();
        return parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(raised))
                .multiply(parts.getVT());
    }
}
