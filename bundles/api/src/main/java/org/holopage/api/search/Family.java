package org.holopage.api.search;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that enters schemes of one kind in {@code holopage best}. */
@ConsumerType
public interface Family {
    /** Returns its name in results and plots, such as "LDPC". */
    String name();

    /**
     * Has schemes screened, and the promising ones checked. Only a scheme that was checked can win. What it proposes
     * must depend on nothing but the requirements and the scores, so that a search can be repeated.
     */
    void search(Requirements requirements, Judge judge);

    /** Tells whether its best scheme is the conventional one, which the winner is compared with. */
    default boolean isBaseline() {
        return false;
    }

    /**
     * Returns outer codes whose words have so many bits, weakest first. The judge tries them against any error floor.
     */
    default List<Proposal> outerCodes(int bits) {
        return List.of();
    }
}
