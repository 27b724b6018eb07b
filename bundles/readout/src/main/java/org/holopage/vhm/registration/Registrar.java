package org.holopage.vhm.registration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.holopage.vhm.readout.Pilots;
import org.holopage.vhm.registration.Capture.Box;

/**
 * Finds a page in a capture. Its outline gives a first guess, one large tile tells which way up it lies, and from there
 * the warp is fitted outwards, tile by tile. Immutable.
 */
public final class Registrar {
    /** The capture's pixels for a page pixel that an outline may suggest. */
    private static final double LEAST_SCALE = 0.9;

    private static final double MOST_SCALE = 8.5;

    private static final int TILE = 64;
    private static final int FEWEST_TILES_EACH_WAY = 5;
    private static final int FIRST_TILE = 96;

    /** As shares of the page. They avoid its centre, where undiffracted light falls. */
    private static final List<Point> FIRST_PLACES =
            List.of(new Point(0.39, 0.42), new Point(0.63, 0.6), new Point(0.62, 0.3));

    /** Radial distortion makes the middle of a page larger or smaller than its outline suggests. */
    private static final double[] STRETCHES = {1, 0.99, 1.01, 0.98, 1.02};

    /** Scores that noise seldom reaches: in the search for the first tile, for a later one, and at a known place. */
    private static final double FIRST_SCORE = 5.5;

    private static final double SEARCH_SCORE = 4;
    private static final double KNOWN_SCORE = 3;

    /** A page that matches this well when it is turned another way might be taken the wrong way round. */
    private static final double SYMMETRIC = 0.75;

    private static final double FARTHEST_SEARCH = 6;

    private final Pilots known;
    private final int side;
    private final List<Tile> firstTiles;
    private final List<Tile> tiles = new ArrayList<>();

    public Registrar(Pilots known) {
        this(known, TILE);
    }

    /** Takes the side of a tile, in page pixels. */
    Registrar(Pilots known, int tileSide) {
        this.known = known;
        int width = known.width();
        int height = known.height();
        side = Math.max(width, height);
        int across = Math.max(FEWEST_TILES_EACH_WAY, Math.round((float) width / tileSide));
        int down = Math.max(FEWEST_TILES_EACH_WAY, Math.round((float) height / tileSide));
        for (int i = 0; i < across * down; i++) {
            tile(new Point(i % across / (across - 1.0), Math.floorDiv(i, across) / (down - 1.0)), tileSide)
                    .ifPresent(tiles::add);
        }
        firstTiles = FIRST_PLACES.stream()
                .flatMap(place -> tile(place, FIRST_TILE).stream())
                .toList();
    }

    private Optional<Tile> tile(Point share, int size) {
        int left = (int) (share.x() * (known.width() - size));
        int top = (int) (share.y() * (known.height() - size));
        return Math.min(known.width(), known.height()) < size
                ? Optional.empty()
                : Optional.of(new Tile(known, new Box(left, top, left + size, top + size)))
                        .filter(Tile::hasDetail);
    }

    /** Tells whether the known pixels are enough to look for the page at all. */
    public boolean hasDetail() {
        return !firstTiles.isEmpty();
    }

    /** Returns the page in a capture, if it is found. */
    public Optional<Registration> find(Capture capture) {
        Map<Outline, LevelRange> outlines = new LinkedHashMap<>();
        for (Box box : PageAreas.in(capture)) {
            LevelRange range = LevelRange.of(capture, box);
            if (!range.isEmpty()
                    && 2 * Math.min(box.width(), box.height()) >= Math.min(known.width(), known.height())) {
                Outline.around(capture, box, range, (double) known.width() / known.height())
                        .forEach(outline -> outlines.putIfAbsent(outline, range));
            }
        }
        for (Outline outline :
                outlines.keySet().stream().sorted(Outline.LIKELIEST_FIRST).toList()) {
            Optional<Registration> found = find(capture, Objects.requireNonNull(outlines.get(outline)), outline);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Registration> find(Capture capture, LevelRange range, Outline outline) {
        List<List<Point>> turns = turns(outline);
        if (turns.isEmpty()) {
            return Optional.empty();
        }
        Point scale = new Point(outline.width(), outline.height()).times(1.0 / side);
        Crop crop = new Crop(capture, outline.box(0.025, 16), range, scale);
        for (double stretch : STRETCHES) {
            List<Warp> guesses = turns.stream()
                    .map(corners -> Warp.between(known.width(), known.height(), corners, stretch))
                    .toList();
            for (Tile first : firstTiles) {
                Optional<Registration> found = start(capture, crop, first, guesses);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the page's corners for each of the four turns and their mirror images, if its scale is possible. */
    private List<List<Point>> turns(Outline outline) {
        List<Point> corners = outline.corners();
        return IntStream.range(0, 8)
                .mapToObj(turn -> IntStream.range(0, 4)
                        .mapToObj(corner -> corners.get(Math.floorMod(turn + (turn < 4 ? corner : -corner), 4)))
                        .toList())
                .filter(turned -> {
                    Warp warp = Warp.between(known.width(), known.height(), turned, 1);
                    return Stream.of(warp.alongRow(), warp.alongColumn())
                            .allMatch(step -> step.length() >= LEAST_SCALE && step.length() <= MOST_SCALE);
                })
                .toList();
    }

    private Optional<Registration> start(Capture capture, Crop crop, Tile first, List<Warp> guesses) {
        List<Map.Entry<Warp, Tile.Match>> ranked = guesses.stream()
                .map(guess -> Map.entry(guess, first.find(crop, guess, 4 + 0.011 * side)))
                .sorted(Comparator.comparingDouble(
                        entry -> -Math.abs(entry.getValue().score())))
                .toList();
        Tile.Match match = ranked.get(0).getValue();
        double score = Math.abs(match.score());
        double second = Math.abs(ranked.get(1).getValue().score());
        if (score < FIRST_SCORE || second > Math.max(FIRST_SCORE, SYMMETRIC * score)) {
            return Optional.empty();
        }
        WarpFit fit = new WarpFit(ranked.get(0).getKey(), side);
        fit.add(first, match);
        double sign = Math.signum(match.score());
        List<Tile> outwards = tiles.stream()
                .sorted(Comparator.comparingDouble(
                        tile -> tile.centre().minus(first.centre()).length()))
                .toList();
        for (Tile tile : outwards) {
            Tile.Match next = tile.find(crop, fit.warp(), Math.min(FARTHEST_SEARCH, 3 * fit.deviation(tile) + 0.3));
            if (sign * next.score() >= SEARCH_SCORE) {
                fit.add(tile, next);
            }
        }
        return refit(capture, crop, fit.warp(), sign)
                .map(warp -> new Registration(known, capture, crop, warp, sign < 0));
    }

    /** Measures each tile again, now that its shape is right. Most of those in the capture must be there. */
    Optional<Warp> refit(Capture capture, Crop crop, Warp rough, double sign) {
        WarpFit fit = new WarpFit(rough, side);
        int balance = 0;
        for (Tile tile : tiles) {
            Tile.Match match = tile.find(crop, rough, 0);
            if (sign * match.score() >= KNOWN_SCORE) {
                fit.add(tile, match);
                balance++;
            } else if (capture.holds(match.place())) {
                balance--;
            }
        }
        return balance > 0 ? Optional.of(fit.warp()) : Optional.empty();
    }

    /** Tells whether known pixels show in a capture of their page's size, within two pixels of their own places. */
    public static boolean isPixelMatched(Pilots known, Capture capture) {
        if (known.width() != capture.width() || known.height() != capture.height()) {
            return false;
        }
        LevelRange range = LevelRange.of(capture, new Box(0, 0, capture.width(), capture.height()));
        int[] sample = IntStream.iterate(0, i -> i < known.count(), i -> i + 1 + known.count() / 4096)
                .toArray();
        double[] signs =
                Arrays.stream(sample).mapToDouble(i -> known.isLit(i) ? 1 : -1).toArray();
        return sample.length > 1
                && IntStream.range(0, 25).anyMatch(shift -> {
                    int step = (shift / 5 - 2) * capture.width() + shift % 5 - 2;
                    double[] levels = Arrays.stream(sample)
                            .mapToDouble(i -> range.scale(
                                    capture.levels()[Math.floorMod(known.pixel(i) + step, capture.levels().length)]))
                            .toArray();
                    return Math.abs(new PearsonsCorrelation().correlation(signs, levels)) * Math.sqrt(sample.length)
                            > FIRST_SCORE;
                });
    }
}
