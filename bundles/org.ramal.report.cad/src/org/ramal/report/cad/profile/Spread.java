package org.ramal.report.cad.profile;

/** Moves labels in a row as little as keeps them apart. */
final class Spread {
    private Spread() {}

    /** @param wanted rising, and no more than fit between the limits */
    static double[] of(double[] wanted, double pitch, double least, double most) {
        // Neighbours that would meet are pooled, and each pool is centred on its labels.
        double[] sums = new double[wanted.length];
        int[] sizes = new int[wanted.length];
        int pools = 0;
        for (int at = 0; at < wanted.length; at++) {
            sums[pools] = wanted[at] - at * pitch;
            sizes[pools++] = 1;
            while (pools > 1 && sums[pools - 2] / sizes[pools - 2] > sums[pools - 1] / sizes[pools - 1]) {
                pools--;
                sums[pools - 1] += sums[pools];
                sizes[pools - 1] += sizes[pools];
            }
        }
        double[] places = new double[wanted.length];
        for (int pool = 0, at = 0; pool < pools; pool++) {
            double first = Math.max(least, Math.min(most - (wanted.length - 1) * pitch, sums[pool] / sizes[pool]));
            for (int member = 0; member < sizes[pool]; member++, at++) {
                places[at] = first + at * pitch;
            }
        }
        return places;
    }
}
