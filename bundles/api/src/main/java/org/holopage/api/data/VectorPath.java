package org.holopage.api.data;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Chooses between a Vector API kernel and its scalar twin, and records the choice. Both give the same bits. The system
 * property {@code holopage.vector=false} asks for the twins.
 */
public final class VectorPath {
    private static final Map<String, String> CHOSEN = new ConcurrentHashMap<>();
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private VectorPath() {}

    /**
     * Returns the vector kernel if this JVM and the caller's bundle can run it, or else the twin.
     *
     * @param vector a lambda, not a constructor reference, so that the class is loaded only when it is wanted
     */
    public static <K> K choose(String name, Supplier<K> vector, Supplier<K> scalar) {
        if (!System.getProperty("holopage.vector", "true").equals("false") && isOptimising()) {
            try {
                K kernel = vector.get();
                CHOSEN.put(name, "vector");
                return kernel;
            } catch (LinkageError e) {
                warn("Java was started without --add-modules jdk.incubator.vector", "Add that option");
            }
        }
        CHOSEN.put(name, "scalar");
        return scalar.get();
    }

    /** Returns "vector" or "scalar" for each kernel chosen so far. */
    public static Map<String, String> chosen() {
        return new TreeMap<>(CHOSEN);
    }

    private static boolean isOptimising() {
        JitCompiler.DISABLED_BY.ifPresent(option -> warn(
                "Java's optimising compiler is turned off by " + option,
                "Remove that option from HOLOPAGE_JAVA_OPTS, JAVA_TOOL_OPTIONS or the java command"));
        return JitCompiler.DISABLED_BY.isEmpty();
    }

    private static void warn(String cause, String remedy) {
        if (!WARNED.getAndSet(true)) {
            System.getLogger(VectorPath.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            cause + ", so the slow scalar kernels run. Results are the same. " + remedy
                                    + " for full speed.");
        }
    }
}
