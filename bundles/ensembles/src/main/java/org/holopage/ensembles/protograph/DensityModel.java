package org.holopage.ensembles.protograph;

import java.util.List;
import org.holopage.ensembles.density.Density;

/** The whole law of each message, quantised. */
record DensityModel(List<Density> densities) implements MessageModel<Density> {
    @Override
    public Density received(List<Double> regions) {
        Density sum = Density.NONE.plus(regions.get(densities.size()), Density.UNKNOWN);
        for (int region = 0; region < densities.size(); region++) {
            sum = sum.plus(regions.get(region), densities.get(region));
        }
        return sum;
    }

    @Override
    public Density silentAtColumn() {
        return Density.UNKNOWN;
    }

    @Override
    public Density silentAtCheck() {
        return Density.KNOWN;
    }

    @Override
    public Density atColumn(Density first, Density second) {
        return first.atVariable(second);
    }

    @Override
    public Density atCheck(Density first, Density second) {
        return first.atCheck(second);
    }

    @Override
    public Density across(Density message) {
        return message.normalised();
    }

    @Override
    public double bhattacharyya(Density message) {
        return message.bhattacharyya();
    }

    @Override
    public double error(Density message) {
        return message.error();
    }
}
