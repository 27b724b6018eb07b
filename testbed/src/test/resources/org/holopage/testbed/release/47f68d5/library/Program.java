import java.nio.file.Path;
import java.util.Map;
import org.holopage.api.channel.Channel;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Kind;
import org.holopage.api.scheme.Scheme;
import org.holopage.app.container.Container;
import org.holopage.app.library.Simulator;
import org.holopage.app.results.Results;
import org.holopage.pipeline.Pipeline;
import org.holopage.pipeline.Tally;
import org.holopage.pipeline.catalog.Assembly;

/** The source of program.jar. It uses each entry point of the library, and prints what does not depend on time. */
public class Program {
    public static void main(String[] arguments) throws Exception {
        try (Simulator holopage = Simulator.start()) {
            Results results = holopage.run(Path.of(arguments[0]), Path.of("results"), "stop.frames=1000");
            for (Results.Point point : results.points()) {
                System.out.println(point.scheme() + " " + point.on("snr_db") + " " + point.frames() + " "
                        + point.frameErrors() + " " + point.regions().get(0).rawBitErrors());
            }
            Results.Capacity first = results.capacity().get(0);
            System.out.println(first.scheme() + " " + first.basis() + " " + first.pages());
            System.out.println(results.limit().pages() + " " + results.medium().targetBer());
            System.out.println(results.page().width() + " " + results.pageViews().get(0).image().width());
            System.out.println(results.floors().get(0).scheme() + " " + results.floors().get(0).basis());
            System.out.println(results.environment().bundles().stream().anyMatch(id -> id.name().contains("ldpc")));
            holopage.contracts().checkInterleaver("matched", "vhm-regions");
            try {
                holopage.run(Path.of(arguments[0]), Path.of("refused"), "stop.frames=many");
            } catch (InputException e) {
                System.out.println("refused");
            }
        }
        try (Container container = Container.start()) {
            Assembly start = new Assembly(container.catalog(), Path.of(""));
            Channel channel = start.create(Choice.of(Kind.CHANNEL, Map.of("type", "awgn")));
            Assembly assembly = start.on(channel);
            Choice<Scheme> scheme = Choice.of(Kind.SCHEME, Map.of("type", "reed-solomon", "k", 217));
            Pipeline pipeline = Pipeline.of(channel, assembly.create(scheme), assembly.interleaverOf(scheme));
            Tally tally = pipeline.newWorker().run(4.5, 1, 0, 200);
            System.out.println(tally.payload().frameErrors() + " " + container.plugins().faults());
        }
    }
}
