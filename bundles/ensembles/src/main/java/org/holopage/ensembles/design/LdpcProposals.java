package org.holopage.ensembles.design;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.holopage.api.code.Ensemble;
import org.holopage.api.search.Proposal;
import org.holopage.api.search.Requirements;
import org.holopage.ensembles.evolution.ParallelChannels;

/** Turns recipes into schemes of one length for one page. Safe for all threads. */
final class LdpcProposals {
    /** A code of n bits stores about this over √n less than one of any length. */
    private static final double LOSS = 12;

    /** From this length on, a matrix is quasi-cyclic. Its blocks are whole vectors, and larger in a long code. */
    private static final int SHORTEST_LIFTED = 4096;

    private static final int SMALL_BLOCK = 64;
    private static final int LARGE_BLOCK = 512;
    private static final int FEWEST_LARGE_BLOCKS = 160;

    private final Requirements requirements;
    private final ParallelChannels channels;
    private final int block;
    private final int length;
    private final Map<LdpcRecipe.Shape, Optional<Candidate>> designs = new ConcurrentHashMap<>();

    LdpcProposals(Requirements requirements) {
        this.requirements = requirements;
        channels = ParallelChannels.of(requirements.channel());
        int longest = requirements.length();
        block = longest < SHORTEST_LIFTED
                ? 1
                : Math.max(SMALL_BLOCK, Math.min(LARGE_BLOCK, Integer.highestOneBit(longest / FEWEST_LARGE_BLOCKS)));
        int pixels = requirements.channel().page().orElseThrow().freePixels();
        // Pixels that no codeword fills are wasted, so a slightly shorter code may store more.
        length = IntStream.rangeClosed(1 + longest / 2 / block, longest / block)
                .mapToObj(blocks -> blocks * block)
                .max(Comparator.comparingDouble(bits -> (pixels - pixels % bits) / (1 + LOSS / Math.sqrt(bits))))
                .orElseThrow();
    }

    int length() {
        return length;
    }

    boolean isLifted() {
        return block > 1;
    }

    /** Returns the scheme, unless no such ensemble decodes. */
    Optional<Proposal> of(LdpcRecipe recipe) {
        LdpcRecipe.Shape shape = fitted(recipe.shape());
        return designs.computeIfAbsent(shape, this::design).map(design -> {
            Ensemble ensemble = EnsembleYaml.rounded(design.ensemble());
            Map<String, Object> code = EnsembleYaml.code(EnsembleFamily.IRREGULAR, ensemble, shape.rate(), length);
            code.put("construction", recipe.construction());
            code.put("seed", recipe.seed());
            return Proposal.of(
                    name(shape, ensemble, recipe), Map.of("type", "ldpc", "code", code, "decoder", recipe.decoder()));
        });
    }

    /** The rate is that of whole rows of blocks, and a column meets at most half of those. */
    private LdpcRecipe.Shape fitted(LdpcRecipe.Shape shape) {
        double columns = (double) length / block;
        double rows = Math.rint(columns * Math.max(0.03, Math.min(0.9, 1 - shape.rate())));
        int most = (int) Math.max(shape.nextDegree(), Math.min(EnsembleDesigner.LARGEST_DEGREE, rows / 2));
        return shape.withRate(1 - rows / columns)
                .withDegrees(Math.max(shape.nextDegree(), Math.min(shape.maxDegree(), most)), shape.density());
    }

    private Optional<Candidate> design(LdpcRecipe.Shape shape) {
        boolean blind = requirements.channel().shares().size() > EnsembleDesigner.MOST_REGIONS;
        return new IrregularSearch(new DesignTarget(
                        channels, shape.rate(), shape.maxDegree(), shape.light(), blind, sentence -> {}))
                .bestWith(shape.meanDegree());
    }

    private String name(LdpcRecipe.Shape shape, Ensemble ensemble, LdpcRecipe recipe) {
        IntSummaryStatistics degrees = ensemble.groups().stream()
                .flatMap(group -> group.lambda().keySet().stream())
                .mapToInt(degree -> degree)
                .summaryStatistics();
        String decoder = requirements.decoder().isPresent()
                ? ""
                : ", "
                        + recipe.decoder()
                                .show()
                                .replaceAll("[{}:,]|type: sum-product", "")
                                .strip();
        return String.format(
                Locale.ROOT,
                "LDPC %.3f, degrees %d to %d, mean %.1f, radius %.2f, %s %d%s",
                shape.rate(),
                degrees.getMin(),
                degrees.getMax(),
                ensemble.meanVariableDegree(),
                shape.radius(),
                recipe.construction(),
                recipe.seed(),
                decoder);
    }
}
