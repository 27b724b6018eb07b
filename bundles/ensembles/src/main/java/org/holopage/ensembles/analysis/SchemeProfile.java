package org.holopage.ensembles.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holopage.api.code.Code;
import org.holopage.api.scheme.Scheme;
import org.holopage.ensembles.evolution.Profile;
import org.holopage.ensembles.protograph.Protograph;

/**
 * A scheme's code as density evolution takes it.
 *
 * @param rate of the scheme: the design rate of an ensemble, or the true rate of a matrix
 * @param base the code's protograph, if it has one
 * @param notes what was assumed
 */
record SchemeProfile(Profile profile, Optional<Protograph> base, double rate, List<String> notes) {
    static SchemeProfile of(Scheme scheme, Code code, boolean matched, List<Double> shares) {
        List<String> notes = new ArrayList<>();
        Profile laid = Profile.of(code, shares);
        Profile profile = matched ? laid : laid.mixed(shares);
        Optional<Protograph> base = Protograph.of(code, matched, shares);
        if (base.isPresent()) {
            return new SchemeProfile(profile, base, scheme.format().rate(), notes);
        }
        double rate = profile.rate();
        if (code.ensemble().isEmpty()) {
            rate = scheme.format().rate();
            notes.add("The degrees are counted in the matrix. The figures are those of a long random code with these"
                    + " degrees, and do not see the matrix's structure.");
        }
        if (profile.hasLightColumns()) {
            notes.add("Columns of degree 0 or 1 are too many to ignore. A random code with them never clears all"
                    + " errors, so there is no threshold.");
        }
        return new SchemeProfile(profile, base, rate, notes);
    }
}
