package org.holopage.ensembles.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;

/** The kinds of ensemble that can be designed, each named as the code that builds it. */
enum EnsembleFamily {
    IRREGULAR(target -> new IrregularSearch(target).run()),
    SEMIREGULAR(target -> new SemiregularSearch(target).run()),
    EIRA(target -> new EiraSearch(target).run());

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Function<DesignTarget, Candidate> search;

    EnsembleFamily(Function<DesignTarget, Candidate> search) {
        this.search = search;
    }

    static EnsembleFamily named(String name) {
        List<String> names = Arrays.stream(values()).map(EnsembleFamily::type).toList();
        return Names.find(name, names)
                .map(found -> values()[names.indexOf(found)])
                .orElseThrow(
                        () -> new InputException("there is no family '" + name + "'. " + Names.suggest(name, names)));
    }

    String type() {
        return name().toLowerCase(Locale.ROOT);
    }

    Candidate search(DesignTarget target) {
        return search.apply(target);
    }
}
