package org.holopage.storage.format;

import java.util.List;
import java.util.SortedMap;

/**
 * The erasure code across pages. Parity page j, from 0, is the sum over data pages i, from 1, of their bytes over (255
 * + i) XOR j, taken in big-endian pairs as elements of GF(2^16). That is a Cauchy matrix, each square part of which has
 * an inverse, so any n parity pages restore any n lost ones.
 */
public final class ParityPages {
    public static final int MAX_PAGES = 255;

    private static final int ORDER = 65_535;

    public static final int MAX_DATA_PAGES = ORDER - MAX_PAGES;

    private static final int POLYNOMIAL = 0x1100B;
    private static final char[] POWERS = new char[2 * ORDER];
    private static final char[] LOGS = new char[ORDER + 1];

    static {
        for (int log = 0, value = 1; log < ORDER; log++, value = value << 1 ^ (value >>> 15) * POLYNOMIAL) {
            POWERS[log] = (char) value;
            POWERS[log + ORDER] = (char) value;
            LOGS[value] = (char) log;
        }
    }

    private ParityPages() {}

    /** Adds a data page to a parity page, or takes it out again. */
    public static void add(int dataPage, byte[] data, int parityIndex, byte[] parity) {
        addScaled(parity, data, weight(dataPage, parityIndex));
    }

    /**
     * Solves for lost pages by Gauss-Jordan elimination, in place.
     *
     * @param rests as many parity pages, by index, each with all the other data pages taken out
     * @return the bytes of each lost page, in order
     */
    public static List<byte[]> solve(List<Integer> lost, SortedMap<Integer, byte[]> rests) {
        List<byte[]> pages = List.copyOf(rests.values());
        int[][] weights = rests.keySet().stream()
                .map(index ->
                        lost.stream().mapToInt(page -> weight(page, index)).toArray())
                .toArray(int[][]::new);
        for (int pivot = 0; pivot < weights.length; pivot++) {
            for (int row = 0; row < weights.length; row++) {
                // Adding 1 + 1/p times the pivot's row to itself divides it by p.
                int inverse = inverse(weights[pivot][pivot]);
                int factor = row == pivot ? 1 ^ inverse : multiply(weights[row][pivot], inverse);
                addScaled(pages.get(row), pages.get(pivot), factor);
                for (int column = 0; column < weights.length; column++) {
                    weights[row][column] ^= multiply(weights[pivot][column], factor);
                }
            }
        }
        return pages;
    }

    private static int weight(int dataPage, int parityIndex) {
        return inverse((MAX_PAGES + dataPage) ^ parityIndex);
    }

    private static void addScaled(byte[] sum, byte[] page, int factor) {
        for (int i = 0; i < sum.length; i += 2) {
            int product = multiply((page[i] & 0xff) << 8 | (page[i + 1] & 0xff), factor);
            sum[i] ^= (byte) (product >> 8);
            sum[i + 1] ^= (byte) product;
        }
    }

    private static int multiply(int a, int b) {
        return a == 0 || b == 0 ? 0 : POWERS[LOGS[a] + LOGS[b]];
    }

    private static int inverse(int a) {
        return POWERS[ORDER - LOGS[a]];
    }
}
