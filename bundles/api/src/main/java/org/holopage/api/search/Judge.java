package org.holopage.api.search;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Scores proposals for a {@link Family}. Those of one call are judged side by side, and their scores keep their order.
 */
@ProviderType
public interface Judge {
    /** Scores proposals by their formula, or else by a short run that sees only the waterfall. */
    List<Score> screen(List<Proposal> proposals);

    /**
     * Scores proposals with their error floors, each under the outer code that serves it best, if any does. They are
     * screened first, unless they have been.
     */
    List<Score> check(List<Proposal> proposals);

    /** Tells the user what the family is doing. Any thread may call it. */
    void tell(String sentence);
}
