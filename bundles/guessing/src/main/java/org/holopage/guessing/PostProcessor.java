package org.holopage.guessing;

import java.util.List;

/** One thread's way to go on with failed words. What it makes of a word depends on that word alone. */
public interface PostProcessor {
    void attempt(List<FailedWord> failures);
}
