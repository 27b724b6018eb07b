package org.holopage.app.simulate.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.holopage.app.messages.FatalException;

/** Other machines that run batches. All that travels is text, so they share no class with this one. */
public interface Cluster extends AutoCloseable {
    /** Makes a connection to a cluster. */
    interface Connector {
        /**
         * Connects.
         *
         * @param master the cluster's address, unless whatever started this JVM has chosen one
         * @param archive a zip of Holopage, the plugins and the study's files, for each machine to unpack
         * @param jvmOptions for each machine's JVM
         */
        Cluster connect(Optional<String> master, String name, Path archive, List<String> jvmOptions);
    }

    /** Returns how many requests can run at once now; 1 or more. */
    int slots();

    /**
     * Has each request carried out, again if a machine is lost, and returns the answers in the same order. Several
     * threads may call it at once.
     *
     * @throws FatalException if the cluster gives up
     */
    List<String> run(List<String> requests);

    @Override
    void close();
}
