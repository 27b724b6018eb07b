package org.holopage.ldpc.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.holopage.api.code.Code;
import org.holopage.api.code.Ensemble;
import org.holopage.api.code.ParityCheckMatrix;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;

/** A code drawn from an ensemble. Its matrix is built when it or the notes are first asked for. */
public final class DrawnCode implements Code {
    /** Keeping clear of 4-cycles visits this many edges in about a minute. */
    private static final double MAX_WORK = 2e10;

    private final Ensemble ensemble;
    private final Request request;
    private final Supplier<BlockLayout> layout;
    private final Supplier<ParityCheckMatrix> matrix;

    /**
     * What a user asks of a matrix, besides its degrees.
     *
     * @param expurgate stopping sets of this many columns or fewer are removed
     * @param origin where to report a matrix that cannot be built
     */
    public record Request(int length, long seed, Construction construction, int expurgate, Origin origin) {}

    /**
     * Describes a code.
     *
     * @param step the number of columns, or of block columns, is rounded to a multiple of this
     */
    public DrawnCode(Ensemble ensemble, Request request, int step) {
        this(
                ensemble,
                request,
                () -> BlockLayout.of(ensemble, request.length(), step, request.construction()),
                (layout, random) -> draw(layout, request.construction(), random));
    }

    DrawnCode(
            Ensemble ensemble,
            Request request,
            Supplier<BlockLayout> plan,
            BiFunction<BlockLayout, RandomStream, ParityCheckMatrix> builder) {
        this.ensemble = ensemble;
        this.request = request;
        long edges = Math.round(request.length() * ensemble.meanVariableDegree());
        Limits.check(request.length(), 0, edges, request.origin());
        layout = lazily(plan, request.origin());
        matrix = lazily(
                () -> {
                    RandomStream random = RandomStream.of(request.seed());
                    ParityCheckMatrix drawn = builder.apply(buildable(layout.get()), random);
                    return request.expurgate() == 0 ? drawn : Expurgation.remove(drawn, request.expurgate(), random);
                },
                request.origin());
    }

    private static <T> Supplier<T> lazily(Supplier<T> source, Origin origin) {
        return new Lazy<>(() -> {
            try {
                return source.get();
            } catch (InputException e) {
                throw e.orAt(origin);
            }
        });
    }

    private static BlockLayout buildable(BlockLayout layout) {
        Degrees base = layout.base();
        int widest = Arrays.stream(base.checks()).max().orElseThrow();
        if (base.maxColumnDegree() > base.checks().length || widest > base.columns().length) {
            throw new InputException("a matrix of " + base.checks().length + " × " + base.columns().length
                    + " has no room for columns of degree " + base.maxColumnDegree() + " and checks of degree " + widest
                    + ". Use a longer code or lower degrees.");
        }
        if (widest
                        * Arrays.stream(base.columns())
                                .mapToDouble(degree -> (double) degree * degree)
                                .sum()
                > MAX_WORK) {
            throw new InputException("degrees this high at this length would take too long to build. Use lower degrees"
                    + " or a shorter code.");
        }
        return layout;
    }

    private static ParityCheckMatrix draw(BlockLayout layout, Construction construction, RandomStream random) {
        EdgeGrowth growth =
                new EdgeGrowth(layout.base().columns(), layout.base().checks(), random);
        if (layout.circulant() > 1) {
            EdgeGrowth base = switch (construction) {
                case RANDOM_QUASI_CYCLIC -> growth.atRandomAfterOneRound();
                case LIFTED_RANDOM -> growth.atRandom();
                default -> growth;
            };
            return Lifting.lift(base.allowingFourCycles().grow(), layout.circulant(), random);
        }
        return switch (construction) {
            case RANDOM -> growth.atRandom().grow();
            case UNCONSTRAINED -> growth.atRandom().allowingAllCycles().grow();
            default -> growth.grow();
        };
    }

    @Override
    public ParityCheckMatrix matrix() {
        return matrix.get();
    }

    @Override
    public Optional<Ensemble> ensemble() {
        return Optional.of(ensemble);
    }

    @Override
    public Bits punctured() {
        return new Bits(layout.get().length());
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        BlockLayout built = layout.get();
        if (built.length() != request.length()) {
            notes.add("The length was rounded from " + request.length() + " to " + built.length()
                    + (built.circulant() > 1
                            ? ", for a quasi-cyclic matrix with blocks of " + built.circulant()
                                    + ". construction: edge-growth needs no blocks."
                            : ", so that all degrees are exact."));
        }
        if (request.construction() != Construction.UNCONSTRAINED) {
            notes.addAll(Flaws.of(matrix()));
        }
        return notes;
    }
}
