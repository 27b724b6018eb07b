package org.holopage.storage.workflow;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.holopage.api.storage.ImageSize;

/** Spreads pages over as many threads as there are cores and memory for. */
final class PageThreads {
    /** A thread holds a few images of floats, and a decoder. */
    private static final long BYTES_PER_PIXEL = 64;

    /** An image is held as its file has it, as floats, and twice more around its page. */
    private static final long BYTES_PER_IMAGE_PIXEL = 20;

    /** One thread's work on one page after another. */
    interface PageTask {
        void run(int index) throws IOException;
    }

    private PageThreads() {}

    /** Runs a task for each index from 0, and throws the first failure once all threads have stopped. */
    static void run(int count, ImageSize page, ImageSize image, Supplier<PageTask> tasks) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        long room = runtime.maxMemory()
                / (BYTES_PER_PIXEL * page.width() * page.height()
                        + BYTES_PER_IMAGE_PIXEL * image.width() * image.height());
        int threads = (int) Math.max(1, Math.min(Math.min(count, runtime.availableProcessors()), room));
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> worker = () -> {
            try {
                PageTask task = tasks.get();
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    task.run(index);
                }
                return true;
            } finally {
                next.set(count);
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(threads, worker))) {
                result.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
