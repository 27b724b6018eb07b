package org.holopage.ensembles.protograph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.ensembles.evolution.Residual;

/** The messages on a protograph's edges under the flooding schedule. For one thread. */
final class EdgeMessages<M> {
    private final Protograph base;
    private final MessageModel<M> model;
    private final List<M> received;
    private final Side columns;
    private final Side checks;
    private final List<M> toChecks;
    private final List<M> toColumns;

    /** The nodes of one side, and how they combine messages. */
    private final class Side {
        final List<List<Integer>> edgesOf;
        final int[] copies;
        final M silent;
        final BinaryOperator<M> operator;

        Side(
                int nodes,
                ToIntFunction<Protograph.Edge> node,
                ToIntFunction<Protograph.Edge> count,
                M silent,
                BinaryOperator<M> operator) {
            edgesOf =
                    Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
            IntStream.range(0, base.edges().size())
                    .forEach(edge ->
                            edgesOf.get(node.applyAsInt(base.edges().get(edge))).add(edge));
            copies = base.edges().stream().mapToInt(count).toArray();
            this.silent = silent;
            this.operator = operator;
        }

        /** Answers each of a node's edges with all its other inputs, and returns all of them combined. */
        M update(int node, M own, List<M> inputs, List<M> outputs) {
            List<Integer> edges = edgesOf.get(node);
            List<M> wholes = new ArrayList<>(edges.size());
            M before = own;
            for (int edge : edges) {
                M twins = power(inputs.get(edge), copies[edge] - 1);
                M whole = combine(twins, inputs.get(edge));
                outputs.set(edge, combine(before, twins));
                wholes.add(whole);
                before = combine(before, whole);
            }
            M after = silent;
            for (int i = edges.size() - 1; i >= 0; i--) {
                outputs.set(edges.get(i), model.across(combine(outputs.get(edges.get(i)), after)));
                after = i > 0 ? combine(after, wholes.get(i)) : after;
            }
            return before;
        }

        M power(M message, int count) {
            if (count <= 1) {
                return count == 0 ? silent : message;
            }
            M half = power(message, count / 2);
            return combine(combine(half, half), power(message, count % 2));
        }

        M combine(M first, M second) {
            return first.equals(silent) ? second : second.equals(silent) ? first : operator.apply(first, second);
        }
    }

    /** Starts from the checks' messages at a worse level, or from silence if the list is empty. */
    EdgeMessages(Protograph base, MessageModel<M> model, List<M> start) {
        this.base = base;
        this.model = model;
        received = base.columns().stream()
                .map(column -> model.received(column.regions()))
                .toList();
        columns = new Side(
                base.columns().size(),
                Protograph.Edge::column,
                Protograph.Edge::atColumn,
                model.silentAtColumn(),
                model::atColumn);
        checks = new Side(
                base.checks(), Protograph.Edge::check, Protograph.Edge::atCheck, model.silentAtCheck(), model::atCheck);
        toColumns = new ArrayList<>(
                start.isEmpty() ? Collections.nCopies(base.edges().size(), model.silentAtColumn()) : start);
        toChecks = new ArrayList<>(toColumns);
    }

    /** Runs an iteration, and returns the mean Bhattacharyya parameter of the columns' beliefs before it. */
    double iterate() {
        double sum = 0;
        int count = 0;
        for (int column = 0; column < received.size(); column++) {
            int alike = base.columns().get(column).count();
            sum += alike * model.bhattacharyya(columns.update(column, received.get(column), toColumns, toChecks));
            count += alike;
        }
        for (int check = 0; check < base.checks(); check++) {
            checks.update(check, model.silentAtCheck(), toChecks, toColumns);
        }
        return sum / count;
    }

    List<M> fromChecks() {
        return toColumns;
    }

    /** Returns the errors that are left now. */
    Residual residual() {
        int places = base.columns().get(0).regions().size();
        List<M> alone = IntStream.range(0, places)
                .mapToObj(region -> model.received(IntStream.range(0, places)
                        .mapToObj(other -> other == region ? 1.0 : 0.0)
                        .toList()))
                .toList();
        double[] wrong = new double[places];
        double[] all = new double[places];
        for (int index = 0; index < received.size(); index++) {
            Protograph.Column column = base.columns().get(index);
            M heard = model.silentAtColumn();
            for (int edge : columns.edgesOf.get(index)) {
                heard = columns.combine(heard, columns.power(toColumns.get(edge), columns.copies[edge]));
            }
            for (int region = 0; region < places; region++) {
                double share = column.count() * column.regions().get(region);
                wrong[region] += share == 0 ? 0 : share * model.error(columns.combine(alone.get(region), heard));
                all[region] += share;
            }
        }
        List<Double> rates = IntStream.range(0, places)
                .mapToObj(region -> all[region] == 0 ? 0 : wrong[region] / all[region])
                .toList();
        return new Residual(rates.subList(0, places - 1), rates.get(places - 1));
    }
}
