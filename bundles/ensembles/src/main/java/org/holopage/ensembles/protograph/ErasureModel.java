package org.holopage.ensembles.protograph;

import java.util.List;
import org.holopage.api.channel.RegionLaw;

/** Exact on erasure channels. Columns multiply the probabilities of an erasure, and checks those of none. */
record ErasureModel(List<RegionLaw> laws) implements MessageModel<Double> {
    @Override
    public Double received(List<Double> regions) {
        return MessageModel.mean(regions, region -> laws.get(region).level(), 1);
    }

    @Override
    public Double silentAtColumn() {
        return 1.0;
    }

    @Override
    public Double silentAtCheck() {
        return 1.0;
    }

    @Override
    public Double atColumn(Double first, Double second) {
        return first * second;
    }

    @Override
    public Double atCheck(Double first, Double second) {
        return first * second;
    }

    @Override
    public Double across(Double message) {
        return Math.max(0, 1 - message);
    }

    @Override
    public double bhattacharyya(Double message) {
        return message;
    }

    @Override
    public double error(Double message) {
        return message;
    }
}
