package org.holopage.ensembles.design;

import org.holopage.api.search.Family;
import org.holopage.api.search.Judge;
import org.holopage.api.search.Requirements;
import org.osgi.service.component.annotations.Component;

/** Enters irregular LDPC codes in the search for the best scheme. */
@Component(service = Family.class)
public final class LdpcFamily implements Family {
    @Override
    public String name() {
        return "LDPC";
    }

    @Override
    public void search(Requirements requirements, Judge judge) {
        new LdpcSearch(requirements, judge).run();
    }
}
