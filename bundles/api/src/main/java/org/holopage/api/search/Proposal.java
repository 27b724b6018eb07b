package org.holopage.api.search;

import org.holopage.api.input.Setting;

/**
 * A scheme to be judged.
 *
 * @param name a few words that tell it from the family's other proposals
 * @param scheme as a study gives it
 */
public record Proposal(String name, Setting scheme) {
    /** Takes a scheme in any form that {@link Setting#of} takes. */
    public static Proposal of(String name, Object scheme) {
        return new Proposal(name, Setting.of(scheme));
    }
}
