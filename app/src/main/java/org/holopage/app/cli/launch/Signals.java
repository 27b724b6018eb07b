package org.holopage.app.cli.launch;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns Ctrl-C, and the signals with which a scheduler or a closed terminal ends a job, into an {@link Interruption}. A
 * shutdown hook would come too late: in a JVM that is shutting down, Spark has stopped and no figure can be drawn.
 */
public final class Signals {
    private static final int HANG_UP = 1;
    private static final int CTRL_C = 2;
    private static final int TERMINATE = 15;

    /** How long a command may take to write its results. */
    private static final long PATIENCE_SECONDS = 300;

    private final Interruption interruption;
    private final AtomicBoolean hadCtrlC = new AtomicBoolean();
    private volatile int received;

    public Signals(Interruption interruption) {
        this.interruption = interruption;
    }

    public void listen() {
        handle("HUP", () -> receive(HANG_UP));
        handle("INT", () -> receive(CTRL_C));
        handle("TERM", this::terminate);
    }

    public void terminate() {
        receive(TERMINATE);
    }

    /** Returns what to exit with. After a signal that is 128 and its number, as shells expect. */
    public int status(int commands) {
        return received == 0 || interruption.isUsualEnd() ? commands : 128 + received;
    }

    private void receive(int number) {
        if (received == 0 || number == CTRL_C) {
            received = number;
        }
        boolean impatient = number == CTRL_C && hadCtrlC.getAndSet(true);
        boolean heeded = interruption.request();
        CompletableFuture.delayedExecutor(heeded && !impatient ? PATIENCE_SECONDS : 0, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> System.exit(128 + number));
    }

    /** sun.misc.Signal is kept in the JDK for this use, but naming it brings a warning that cannot be turned off. */
    private static void handle(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            System.getLogger(Signals.class.getName())
                    .log(System.Logger.Level.DEBUG, "This system has no signal " + name + " to handle.", e);
        }
    }
}
