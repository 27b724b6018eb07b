package org.holopage.api.data;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;
import java.util.Optional;

/**
 * Tells whether this JVM optimises hot code. If it does not, every vector is an object on the heap, and a vector kernel
 * is far slower than its scalar twin.
 */
final class JitCompiler {
    /** HotSpot's optimising compiler is its fourth tier. */
    private static final int OPTIMISING_TIER = 4;

    /** The option that turned the optimising compiler off, if any. Found once, since each thread chooses kernels. */
    static final Optional<String> DISABLED_BY = findCause();

    private JitCompiler() {}

    private static Optional<String> findCause() {
        Optional<String> lowTier = option("TieredStopAtLevel").filter(tier -> Integer.parseInt(tier) < OPTIMISING_TIER);
        if (lowTier.isPresent()) {
            return Optional.of("-XX:TieredStopAtLevel=" + lowTier.get());
        }
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("interpreted mode")) {
            return Optional.of("-Xint");
        }
        if (option("UseCompiler").equals(Optional.of("false"))) {
            return Optional.of("-XX:-UseCompiler");
        }
        if (mode.contains("emulated-client")) {
            return Optional.of("-XX:+NeverActAsServerClassMachine or -XX:CompilationMode=quick-only");
        }
        return Optional.empty();
    }

    /** Reads one of HotSpot's options, wherever it was set. By reflection, since other JVMs may lack the bean. */
    private static Optional<String> option(String name) {
        try {
            Class<? extends PlatformManagedObject> bean = ClassLoader.getPlatformClassLoader()
                    .loadClass("com.sun.management.HotSpotDiagnosticMXBean")
                    .asSubclass(PlatformManagedObject.class);
            Object option =
                    bean.getMethod("getVMOption", String.class).invoke(ManagementFactory.getPlatformMXBean(bean), name);
            return Optional.of(
                    String.valueOf(option.getClass().getMethod("getValue").invoke(option)));
        } catch (ReflectiveOperationException | RuntimeException unknownToThisJvm) {
            return Optional.empty();
        }
    }
}
