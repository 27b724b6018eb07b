package org.holopage.ensembles.protograph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.code.Code;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;

/**
 * A base matrix as it lies on a channel. Nodes that get the same messages in every iteration are merged, by colour
 * refinement, so that any lifting of a protograph costs no more than the protograph itself.
 *
 * @param edges one of each type
 */
public record Protograph(List<Column> columns, int checks, List<Edge> edges) {
    /** Beyond these, the blocks are too small to be a protograph's copies, and following them would take minutes. */
    private static final int MAX_BASE_EDGES = 100_000, MAX_EDGE_TYPES = 20_000;

    /**
     * Columns that are alike.
     *
     * @param count of the base matrix's columns
     * @param regions the share of their bits in each region, and last the share that is punctured
     */
    record Column(int count, List<Double> regions) {}

    /** Edges between a kind of column and a kind of check, with how many of them one such column or check has. */
    record Edge(int column, int check, int atColumn, int atCheck) {}

    /**
     * Returns a code's protograph, if it has one of a size that can be followed.
     *
     * @param matched whether the columns that are sent fill the regions in order, or are mixed over them
     */
    public static Optional<Protograph> of(Code code, boolean matched, List<Double> shares) {
        OptionalInt lifting = code.lifting();
        if (lifting.isEmpty() || code.matrix().edges() / lifting.getAsInt() > MAX_BASE_EDGES) {
            return Optional.empty();
        }
        int size = lifting.getAsInt();
        ParityCheckMatrix matrix = code.matrix();
        Protograph merged = merged(
                neighbours(matrix.length(), matrix::column, size),
                neighbours(matrix.checks(), matrix::row, size),
                regions(code.punctured(), size, matched, shares));
        return Optional.of(merged).filter(base -> !base.edges.isEmpty() && base.edges.size() <= MAX_EDGE_TYPES);
    }

    private static int[][] neighbours(int nodes, IntFunction<int[]> of, int size) {
        return IntStream.range(0, nodes / size)
                .mapToObj(node -> IntStream.of(of.apply(node * size))
                        .map(other -> other / size)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static List<List<Double>> regions(Bits punctured, int size, boolean matched, List<Double> shares) {
        RegionMap runs = RegionMap.ofRuns(punctured.length() - punctured.weight(), shares);
        List<List<Double>> columns = new ArrayList<>();
        for (int first = 0, position = 0; first < punctured.length(); first += size) {
            int[] bits = new int[shares.size() + 1];
            for (int column = first; column < first + size; column++) {
                bits[punctured.get(column) ? shares.size() : runs.regionOf(position++)]++;
            }
            double sent = size - bits[shares.size()];
            columns.add(IntStream.range(0, bits.length)
                    .mapToObj(region ->
                            (matched || region == shares.size() ? bits[region] : sent * shares.get(region)) / size)
                    .toList());
        }
        return columns;
    }

    private static Protograph merged(int[][] checksOf, int[][] columnsOf, List<List<Double>> regions) {
        int[] columnKinds = numbered(regions);
        int[] checkKinds = new int[columnsOf.length];
        for (int[] before = {}; !Arrays.equals(before, columnKinds); ) {
            before = columnKinds;
            checkKinds = refined(checkKinds, columnsOf, columnKinds);
            columnKinds = refined(columnKinds, checksOf, checkKinds);
        }
        Map<Integer, List<Integer>> columnsByKind = members(columnKinds);
        Map<Integer, List<Integer>> checksByKind = members(checkKinds);
        List<Edge> edges = new ArrayList<>();
        for (int column = 0; column < columnsByKind.size(); column++) {
            List<Integer> alike = Objects.requireNonNull(columnsByKind.get(column));
            List<Integer> checks = kinds(checksOf[alike.get(0)], checkKinds);
            for (int check : new TreeSet<>(checks)) {
                int atColumn = Collections.frequency(checks, check);
                edges.add(new Edge(
                        column,
                        check,
                        atColumn,
                        atColumn
                                * alike.size()
                                / Objects.requireNonNull(checksByKind.get(check))
                                        .size()));
            }
        }
        return new Protograph(
                columnsByKind.values().stream()
                        .map(alike -> new Column(alike.size(), regions.get(alike.get(0))))
                        .toList(),
                checksByKind.size(),
                edges);
    }

    /** Parts the nodes of a kind by the kinds of their neighbours. */
    private static int[] refined(int[] kinds, int[][] neighbours, int[] otherKinds) {
        return numbered(IntStream.range(0, kinds.length)
                .mapToObj(node -> List.of(kinds[node], kinds(neighbours[node], otherKinds)))
                .toList());
    }

    private static List<Integer> kinds(int[] nodes, int[] kinds) {
        return IntStream.of(nodes).map(node -> kinds[node]).sorted().boxed().toList();
    }

    /** Numbers the distinct values in the order in which they first occur. */
    private static int[] numbered(List<?> values) {
        Map<Object, Integer> numbers = new HashMap<>();
        return values.stream()
                .mapToInt(value -> numbers.computeIfAbsent(value, unused -> numbers.size()))
                .toArray();
    }

    private static Map<Integer, List<Integer>> members(int[] kinds) {
        return IntStream.range(0, kinds.length)
                .boxed()
                .collect(Collectors.groupingBy(node -> kinds[node], TreeMap::new, Collectors.toList()));
    }
}
