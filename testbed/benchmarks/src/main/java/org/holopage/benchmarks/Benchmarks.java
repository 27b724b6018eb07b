package org.holopage.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.holopage.benchmarks.Workload.Rule;
import org.holopage.testbed.Checkout;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs the benchmarks. */
@Command(name = "benchmark", mixinStandardHelpOptions = true, description = "Run it on an idle machine.")
public final class Benchmarks implements Callable<Integer> {
    private static final double REED_SOLOMON_EBN0_DB = 7;

    /** The suite prints the iterations that the default code takes at these two, which should be alike. */
    private static final double ON_OFF_EBN0_DB = 2.0;

    private static final double QAM_EBN0_DB = 2.3;

    enum Suite {
        SPEED,
        OTHERS,
        ACCURACY,
        JOB,
        START,
        LIBFEC,
        SCALING,
        STAGES,
        OPTICS,
        CAMERA,
        PASSES,
        PIXELS,
        ESTIMATE
    }

    @Parameters(paramLabel = "SUITE", description = "Any of ${COMPLETION-CANDIDATES}. By default, all.")
    List<Suite> suites = List.of(Suite.values());

    @Option(
            names = "--aff3ct",
            paramLabel = "FILE",
            description = "An AFF3CT binary, version 3.0.2 or later. It may be repeated.")
    List<Path> aff3ct = new ArrayList<>();

    @Option(names = "--earlier", paramLabel = "FILE", description = "The launcher of another version, for START.")
    @Nullable
    Path earlier;

    @Option(names = "--matrices", paramLabel = "DIR", description = "The folder of the workloads' matrices.")
    Path matrices = Checkout.shared("matrices");

    @Option(names = "--rounds", description = "Turns of each side. Default: ${DEFAULT-VALUE}.")
    int rounds = 3;

    @Option(names = "--seconds", description = "Length of a turn. Default: ${DEFAULT-VALUE}.")
    int seconds = 2;

    @Option(names = "--frame-errors", description = "Length of a turn in ACCURACY. Default: ${DEFAULT-VALUE}.")
    int frameErrors = 200;

    @Option(names = "--java-options", description = "For Holopage's JVM, such as -XX:UseAVX=2.")
    String javaOptions = "";

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        matrices = matrices.toAbsolutePath();
        for (Workload workload : Workload.ALL) {
            if (!List.of(
                                    Suite.OPTICS,
                                    Suite.CAMERA,
                                    Suite.PASSES,
                                    Suite.PIXELS,
                                    Suite.ESTIMATE,
                                    Suite.START,
                                    Suite.OTHERS)
                            .containsAll(suites)
                    && !Files.exists(matrices.resolve(workload.file()))) {
                System.err.println(matrices + " lacks " + workload.file() + ". Give its folder with --matrices.");
                return 2;
            }
        }
        System.out.println("Java " + Runtime.version() + " " + javaOptions);
        for (Suite suite : suites) {
            switch (suite) {
                case SPEED, ACCURACY -> againstAff3ct(suite == Suite.SPEED);
                case OTHERS -> onOtherMatrices();
                case JOB -> wholeJobs();
                case START -> againstEarlier();
                case ESTIMATE -> FarTail.run(rounds, javaOptions);
                case CAMERA -> CameraPages.run(rounds);
                case PASSES -> SecondPass.run();
                case PIXELS -> againstOnOff();
                case LIBFEC -> againstLibfec();
                case SCALING -> againstItself();
                case STAGES ->
                    new Runner(new OptionsBuilder()
                                    .include(Stages.class.getName())
                                    .param("matrices", matrices.toString())
                                    .shouldFailOnError(true)
                                    .build())
                            .run();
                case OPTICS ->
                    new Runner(new OptionsBuilder()
                                    .include(OpticalPage.class.getName())
                                    .shouldFailOnError(true)
                                    .build())
                            .run();
            }
        }
        return 0;
    }

    private void againstEarlier() throws IOException, InterruptedException {
        if (earlier == null) {
            System.out.println(
                    "\nNo other version was given, so nothing is compared with it. Name its launcher with --earlier.");
        } else {
            WholeCommands.againstEarlier(earlier.toAbsolutePath(), rounds);
        }
    }

    private boolean hasAff3ct() {
        if (aff3ct.isEmpty()) {
            System.out.println("\nNo AFF3CT was given, so nothing is compared with it. Name its binary with --aff3ct.");
        }
        return !aff3ct.isEmpty();
    }

    private List<TimedProgram> peers(Function<Aff3ctTimer, TimedProgram> program) {
        return aff3ct.stream()
                .map(binary -> program.apply(new Aff3ctTimer(binary.toAbsolutePath())))
                .toList();
    }

    private void wholeJobs() throws IOException, InterruptedException {
        if (hasAff3ct()) {
            ComparisonTable table = new ComparisonTable(
                    "Curves of six points in a minute, start included", "Holopage", "AFF3CT", rounds);
            for (Workload workload : Workload.ALL) {
                compareJob(table, workload, 0);
            }
            compareJob(table, Workload.PAGE, 1);
        }
    }

    private void compareJob(ComparisonTable table, Workload workload, int further)
            throws IOException, InterruptedException {
        List<Double> levels = workload.curve(further);
        table.compare(
                workload.name() + ", to " + levels.get(levels.size() - 1) + " dB",
                WholeCommands.job(workload, matrices, levels, javaOptions),
                peers(peer -> peer.job(workload, matrices, levels)));
    }

    private void onOtherMatrices() throws IOException, InterruptedException {
        if (hasAff3ct()) {
            Map<String, Object> stop = Map.of("seconds", seconds);
            ComparisonTable table =
                    new ComparisonTable("Payload Mb/s of the whole chain with min-sum", "Holopage", "AFF3CT", rounds);
            for (Workload workload : Workload.OTHERS) {
                if (Files.exists(matrices.resolve(workload.file()))) {
                    compareChain(table, workload, Rule.MIN_SUM, workload.clean(), stop);
                } else {
                    System.out.println(matrices + " lacks " + workload.file() + ", so it is left out.");
                }
            }
        }
    }

    private void compareChain(
            ComparisonTable table, Workload workload, Rule rule, double ebn0Db, Map<String, Object> stop)
            throws IOException, InterruptedException {
        table.compare(
                rule.part + ", " + workload.name(),
                new HolopageTimer(1, javaOptions).program(workload.scheme(matrices, rule), ebn0Db, stop),
                peers(peer -> peer.ldpc(workload, matrices, rule, ebn0Db, stop)));
    }

    private void againstAff3ct(boolean clean) throws IOException, InterruptedException {
        if (!hasAff3ct()) {
            return;
        }
        HolopageTimer ours = new HolopageTimer(1, javaOptions);
        Map<String, Object> stop = clean ? Map.of("seconds", seconds) : Map.of("frame_errors", frameErrors);
        ComparisonTable table = new ComparisonTable(
                "Payload Mb/s of the whole chain, " + (clean ? "where errors are rare" : "in the waterfall"),
                "Holopage",
                "AFF3CT",
                rounds);
        for (Rule rule : Rule.values()) {
            for (Workload workload : Workload.ALL) {
                double ebn0Db = clean ? workload.clean() : workload.waterfall().getOrDefault(rule, Double.NaN);
                compareChain(table, workload, rule, ebn0Db, stop);
            }
        }
        double ebn0Db = clean ? REED_SOLOMON_EBN0_DB : 5.9;
        table.compare(
                "RS(255,223)",
                ours.program(Parts.REED_SOLOMON, ebn0Db, stop),
                peers(peer -> peer.reedSolomon(ebn0Db, stop)));
    }

    private void againstLibfec() throws IOException, InterruptedException {
        TimedProgram theirs;
        try {
            theirs = LibfecTimer.theirs(seconds);
        } catch (UnsatisfiedLinkError e) {
            System.out.println("\nlibfec was not found, so nothing is compared with it. Debian has it as libfec-dev.");
            return;
        }
        new ComparisonTable("Payload Mb/s of decoding alone", "Holopage", "libfec", rounds)
                .compare("RS(255,223), 8 errors", LibfecTimer.ours(seconds), theirs);
    }

    private void againstItself() throws IOException, InterruptedException {
        HolopageTimer one = new HolopageTimer(1, javaOptions);
        Map<String, Object> stop = Map.of("seconds", seconds);
        Map<String, Object> scheme = Workload.PAGE.scheme(matrices, Rule.MIN_SUM);
        double ebn0Db = Workload.PAGE.clean();
        TimedProgram usual = one.program(scheme, ebn0Db, stop);
        ComparisonTable table =
                new ComparisonTable("Payload Mb/s of min-sum on the page workload", "first", "second", rounds);
        table.compare(
                "vector, scalar twins",
                usual,
                one.with("-Dholopage.vector=false").program(scheme, ebn0Db, stop));
        table.compare("two threads, one", new HolopageTimer(2, javaOptions).program(scheme, ebn0Db, stop), usual);

        ComparisonTable lengths =
                new ComparisonTable("Million edge updates a second, in a heap of 2 GB", "first", "second", rounds);
        HolopageTimer bounded = one.with("-Xmx2g");
        lengths.compare("10,240 bits, 102,400", edgeUpdates(bounded, 10_240), edgeUpdates(bounded, 102_400));
        lengths.compare("10,240 bits, 2^20", edgeUpdates(bounded, 10_240), edgeUpdates(bounded, 1 << 20));
    }

    private void againstOnOff() throws IOException, InterruptedException {
        ComparisonTable table = new ComparisonTable(
                "Payload Mb/s of the default code on the reference page", "qam 16", "on-off", rounds);
        for (String decoder : List.of("min-sum", "sum-product")) {
            table.compare(decoder, onPage(decoder, "qam", QAM_EBN0_DB), onPage(decoder, "on-off", ON_OFF_EBN0_DB));
        }
    }

    private TimedProgram onPage(String decoder, String pixels, double ebn0Db) {
        Map<String, Object> scheme =
                Map.of("type", "ldpc", "code", defaultCode(10_240), "decoder", decoder, "pixels", pixels);
        return round -> {
            JsonObject point = new HolopageTimer(1, javaOptions)
                    .point("vhm-regions", scheme, ebn0Db, Map.of("seconds", seconds), round);
            System.out.printf(
                    Locale.ROOT,
                    "  %s: %.1f iterations%n",
                    pixels,
                    point.get("mean_iterations").getAsDouble());
            return HolopageTimer.timing(point, point.get("payload_mbps").getAsDouble());
        };
    }

    private static Map<String, Object> defaultCode(int length) {
        return Map.of("type", "semiregular", "degrees", List.of(3, 4, 7, 10), "rate", 0.85, "length", length);
    }

    /** Times the whole chain of a code with the page workload's degrees, whose mean is 6. */
    private TimedProgram edgeUpdates(HolopageTimer holopage, int length) {

        Map<String, Object> scheme = Map.of("type", "ldpc", "code", defaultCode(length), "decoder", "min-sum");
        return round -> {
            JsonObject point = holopage.point("awgn", scheme, Workload.PAGE.clean(), Map.of("seconds", seconds), round);
            double codeMbps =
                    point.get("payload_mbps").getAsDouble() / point.get("rate").getAsDouble();
            return HolopageTimer.timing(
                    point, 6 * codeMbps * point.get("mean_iterations").getAsDouble());
        };
    }
}
