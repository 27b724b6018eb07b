package org.holopage.vhm.map;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.api.input.ValueTypes;
import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.memoryless.coherent.CoherentChannel;
import org.holopage.memoryless.gaussian.GaussianChannel;
import org.holopage.vhm.PageParameters;
import org.osgi.service.component.annotations.Component;

/** Offers the channel {@code vhm-map}. */
@Component(service = Part.class)
public final class MapPart implements Part<Channel> {
    private static final String SNR_DB = "snr_db";
    private static final String RAW_BER = "raw_ber";
    private static final int USUAL_REGIONS = 4;

    /** Beyond this a number is a slip, or a mark for a missing one such as −999. */
    private static final double MAX_DB = 100;

    /** The first line of a map that Holopage has measured. */
    private static final Pattern TITLE = Pattern.compile("holopage map format (\\d+) of (\\w+)");

    private static final Parameter<Path> PATH = Parameter.of(
                    "path", ValueTypes.path(), "A grid of any size over the page, as CSV or NumPy .npy.")
            .optional();
    private static final Parameter<List<List<Double>>> VALUES = Parameter.of(
                    "values",
                    ValueTypes.listOf(ValueTypes.listOf(ValueTypes.number(-MAX_DB, MAX_DB))),
                    "The grid itself, as a list of rows, in place of path.")
            .optional();
    private static final Parameter<String> QUANTITY = Parameter.of(
                    "quantity",
                    ValueTypes.choice(SNR_DB, RAW_BER),
                    "What the map holds; if left out, raw_ber where all its numbers are from 0 to 0.5.")
            .optional();
    private static final Parameter<Integer> REGIONS = Parameter.of(
                    "regions",
                    ValueTypes.integer(1, 256),
                    "How many regions of like noise to cut; 4 if left out, or as many as the map has values.")
            .optional();
    private static final Parameter<Double> SNR = Parameter.of(
                    SNR_DB,
                    ValueTypes.number(-MAX_DB, MAX_DB),
                    "The worst region's Es/N0 while another number is swept; the map's own if left out.")
            .optional();

    @Override
    public Declaration<Channel> declaration() {
        return Declaration.of(
                Kind.CHANNEL,
                "vhm-map",
                "A page of Gaussian regions, cut from a measured map of SNR or raw BER.",
                PATH,
                VALUES,
                QUANTITY,
                REGIONS,
                PageParameters.WIDTH,
                PageParameters.HEIGHT,
                CoherentChannel.PIXELS,
                SNR);
    }

    @Override
    public Channel create(Arguments arguments, Context context) {
        Grid grid = grid(arguments);
        int width = arguments.get(PageParameters.WIDTH);
        int height = arguments.get(PageParameters.HEIGHT);
        SnrMap map;
        if (arguments.find(QUANTITY).orElseGet(() -> quantity(grid)).equals(SNR_DB)) {
            check(grid, -MAX_DB, MAX_DB, ". Give an SNR from -100 to 100 dB.");
            map = SnrMap.ofSnrs(grid, width, height);
        } else {
            check(grid, 0, 1, ". Give a raw BER from 0 to 1, or set quantity: snr_db.");
            map = SnrMap.ofRawBers(grid, leastRawBer(grid), width, height);
        }
        int regions = arguments.find(REGIONS).orElse(Math.min(USUAL_REGIONS, map.distinctValues()));
        if (regions > map.distinctValues()) {
            throw arguments.refuse(
                    REGIONS,
                    "is " + regions + ", but the page has only " + map.distinctValues()
                            + " different values. Give that many or fewer.");
        }
        SnrMap.Regions cut = map.cut(regions);
        double worst = cut.snrsDb().get(0);
        GaussianChannel onOff = GaussianChannel.on(
                cut.page(),
                cut.snrsDb().stream().map(snrDb -> snrDb - worst).toList(),
                OptionalDouble.of(arguments.find(SNR).orElse(worst)));
        return CoherentChannel.of(onOff, arguments, context);
    }

    private static Grid grid(Arguments arguments) {
        Optional<Path> file = arguments.find(PATH);
        if (file.isPresent() == arguments.find(VALUES).isPresent()) {
            throw new InputException("vhm-map needs one map. Give either 'path' or 'values'.");
        }
        if (file.isPresent()) {
            return NpyGrid.isOne(file.get()) ? NpyGrid.read(file.get()) : TextGrid.read(file.get());
        }
        List<List<Double>> rows = arguments.get(VALUES);
        if (rows.stream().map(List::size).distinct().count() > 1) {
            throw arguments.refuse(VALUES, "has rows of different lengths. Give every row as many numbers.");
        }
        double[] values =
                rows.stream().flatMap(List::stream).mapToDouble(value -> value).toArray();
        return new Grid(rows.get(0).size(), values, "", row -> arguments.given().origin());
    }

    private static String quantity(Grid grid) {
        Matcher title = TITLE.matcher(grid.words());
        if (title.find()) {
            if (!title.group(1).equals("1") || !title.group(2).equals(SNR_DB)) {
                throw new InputException(
                        grid.origins().apply(0), "this is a " + title.group() + ". Read it with a newer Holopage.");
            }
            return SNR_DB;
        }
        if (Arrays.stream(grid.values()).allMatch(value -> value >= 0 && value <= 0.5)) {
            return RAW_BER;
        }
        // A dead patch reads as a raw BER of 0.5 give or take, which must not turn the whole map into dB.
        if (Arrays.stream(grid.values()).allMatch(value -> value >= 0 && value < 1)) {
            throw new InputException("this map's numbers, from 0 to 1, could be SNRs or raw BERs. Add 'quantity: "
                    + SNR_DB + "' or 'quantity: " + RAW_BER + "' to the channel.");
        }
        return SNR_DB;
    }

    private static void check(Grid grid, double min, double max, String remedy) {
        for (int cell = 0; cell < grid.values().length; cell++) {
            if (!(grid.values()[cell] >= min && grid.values()[cell] <= max)) {
                throw grid.refuse(cell, remedy);
            }
        }
    }

    /** A cell in which no error was seen is not free of noise. It is given the least raw BER that was seen. */
    private static double leastRawBer(Grid grid) {
        double least = Arrays.stream(grid.values())
                .filter(rawBer -> rawBer > 0)
                .min()
                .orElseThrow(() -> new InputException(
                        grid.origins().apply(0),
                        "every raw BER of this map is 0. Measure it with more noise, or set quantity: snr_db."));
        if (Arrays.stream(grid.values()).anyMatch(rawBer -> rawBer == 0)) {
            System.getLogger(MapPart.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            grid.origins().apply(0).source() + " has raw BERs of 0. They are taken as " + least
                                    + ", its least other.");
        }
        return least;
    }
}
