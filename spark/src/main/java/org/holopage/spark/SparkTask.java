package org.holopage.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/**
 * The function of each Spark task. It gives a request to the executor's Holopage, which it starts from the archive when
 * it is first needed. It must name no class of Holopage's, since Spark's own loader loads it.
 */
final class SparkTask implements Function<String, String> {
    /** A request that only makes the executor start its container. */
    static final String WAKE = "";

    private static final long serialVersionUID = 1L;
    private static final Map<String, UnaryOperator<String>> HOSTS = new HashMap<>();

    private final String archive;

    SparkTask(String archive) {
        this.archive = archive;
    }

    @Override
    public String call(String request) throws IOException, ReflectiveOperationException {
        UnaryOperator<String> host = host(archive);
        return request.equals(WAKE) ? WAKE : host.apply(request);
    }

    private static synchronized UnaryOperator<String> host(String archive)
            throws IOException, ReflectiveOperationException {
        UnaryOperator<String> host = HOSTS.get(archive);
        if (host == null) {
            Path home = Path.of(SparkFiles.get(archive)).toAbsolutePath();
            @SuppressWarnings("unchecked")
            UnaryOperator<String> started = (UnaryOperator<String>) new HolopageLoader(home, List.of())
                    .loadClass("org.holopage.app.simulate.remote.RemoteHost")
                    .getConstructor(Path.class)
                    .newInstance(home);
            HOSTS.put(archive, started);
            host = started;
        }
        return host;
    }
}
