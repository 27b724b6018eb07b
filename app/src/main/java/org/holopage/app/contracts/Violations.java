package org.holopage.app.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.holopage.api.input.InputException;

/** Tries the clauses of a contract, and reports together all that are broken. */
final class Violations {
    private final String part;
    private final List<AssertionError> broken = new ArrayList<>();

    Violations(String part) {
        this.part = part;
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }

    /** Requires that two threads at once each get what one got alone. */
    static void requireSameOnTwoThreads(Supplier<?> work) {
        Object alone = work.get();
        for (int round = 0; round < 3; round++) {
            CompletableFuture<?> other = CompletableFuture.supplyAsync(work, job -> new Thread(job).start());
            require(work.get().equals(alone) && other.join().equals(alone), "the results differ");
        }
    }

    /** Tries one clause. A part that refuses its setting is not being tested at all, so that is passed on. */
    Violations check(String promise, Runnable clause) {
        try {
            clause.run();
        } catch (InputException e) {
            throw e;
        } catch (AssertionError e) {
            broken.add(new AssertionError("It must " + promise + ", but " + e.getMessage() + ".", e));
        } catch (RuntimeException e) {
            broken.add(new AssertionError("It must " + promise + ", but it throws " + e + ".", e));
        }
        return this;
    }

    void finish() {
        if (!broken.isEmpty()) {
            StringBuilder message = new StringBuilder(part + " breaks its contract.");
            broken.forEach(error -> message.append("\n  ").append(error.getMessage()));
            throw new AssertionError(message.toString(), broken.get(0).getCause());
        }
    }
}
