package org.holopage.app.show.report;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.app.results.Results;
import org.holopage.app.show.figures.Block;
import org.holopage.app.show.figures.Trace;
import org.holopage.app.show.text.CapacityText;
import org.holopage.app.store.FigureName;

/** The plots of capacity against each parameter that a study varies. {@code each} puts those in the schemes' names. */
final class ParameterPlots {
    /** Such as " iterations=50", up to the next of its kind. */
    private static final Pattern ASSIGNMENT = Pattern.compile(" (\\w+)=(.*?)(?= \\w+=|$)");

    /** A scheme's place on one plot. Those whose names agree in all else are one curve. */
    private record Variant(String parameter, String value, String curve, Results.Capacity row) {}

    private ParameterPlots() {}

    static List<Block> of(Results results) {
        Map<String, List<Variant>> byParameter = results.capacity().stream()
                .flatMap(ParameterPlots::variants)
                .collect(Collectors.groupingBy(Variant::parameter, LinkedHashMap::new, Collectors.toList()));
        List<Block> blocks = new ArrayList<>();
        byParameter.forEach((parameter, variants) -> {
            List<String> values =
                    variants.stream().map(Variant::value).distinct().toList();
            if (values.size() > 1) {
                Block.Plot plot = plot(results, variants, values, blocks.size() / 2);
                blocks.addAll(List.of(Block.heading(plot.title()), plot));
            }
        });
        return blocks;
    }

    private static Stream<Variant> variants(Results.Capacity row) {
        String name = row.scheme();
        return ASSIGNMENT
                .matcher(name)
                .results()
                .map(match -> new Variant(
                        match.group(1),
                        match.group(2),
                        name.substring(0, match.start()) + name.substring(match.end()),
                        row));
    }

    private static Block.Plot plot(Results results, List<Variant> variants, List<String> values, int number) {
        boolean numbers =
                values.stream().map(Doubles::tryParse).allMatch(value -> value != null && Double.isFinite(value));
        List<String> curves = variants.stream().map(Variant::curve).distinct().toList();
        List<Trace> traces = curves.stream()
                .map(curve -> {
                    List<Variant> own = variants.stream()
                            .filter(variant -> variant.curve.equals(curve))
                            .toList();
                    boolean certain =
                            own.stream().allMatch(variant -> CapacityPlots.style(variant.row) == Trace.Style.MEASURED);
                    return Trace.of(
                            curve,
                            curves.indexOf(curve),
                            certain ? Trace.Style.MEASURED : Trace.Style.ESTIMATED,
                            own.stream()
                                    .map(variant -> CapacityPlots.dot(
                                            numbers ? Double.parseDouble(variant.value) : values.indexOf(variant.value),
                                            variant.row))
                                    .toList());
                })
                .toList();
        String parameter = variants.get(0).parameter;
        return new Block.Plot(
                FigureName.CAPACITY_BY_PARAMETER.file(number),
                "Capacity against " + parameter,
                parameter,
                "Gbit at " + CapacityText.target(results),
                false,
                traces,
                false,
                CapacityPlots.KEY,
                numbers ? List.of() : values);
    }
}
