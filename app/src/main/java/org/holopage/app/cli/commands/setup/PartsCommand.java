package org.holopage.app.cli.commands.setup;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.stream.Collectors;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Declaration;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.container.BundleId;
import org.holopage.app.container.Container;
import org.holopage.app.show.text.TextTable;
import org.holopage.app.store.Json;
import org.holopage.pipeline.catalog.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code holopage parts}. */
@Command(name = "parts", description = "Lists the installed parts, or one part's parameters.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class PartsCommand extends Subcommand {

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The part to describe.")
    @Nullable
    String name;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    record Listing(int format, List<PartInfo> parts) {}

    record PartInfo(
            String kind, String name, String help, String bundle, String version, List<ParameterInfo> parameters) {}

    record ParameterInfo(
            String name,
            String type,
            String help,
            boolean required,
            @SerializedName("default") @Nullable String defaultValue) {}

    @Override
    public Integer call() {
        Container container = context().container();
        List<PartInfo> parts = container.catalog().parts().stream()
                .map(part -> describe(part.declaration(), container.bundleOf(part)))
                .toList();
        List<PartInfo> shown = name == null ? parts : named(name, parts);
        String text = name == null
                ? overview(shown)
                : shown.stream().map(PartsCommand::details).collect(Collectors.joining("\n"));
        context().out().print(json ? Json.write(new Listing(1, shown)) : text);
        return ExitStatus.DONE;
    }

    private static List<PartInfo> named(String typed, List<PartInfo> parts) {
        List<String> names = parts.stream().map(PartInfo::name).distinct().toList();
        String found = Names.find(typed, names)
                .orElseThrow(
                        () -> new InputException("there is no part '" + typed + "'. " + Names.suggest(typed, names)));
        return parts.stream().filter(part -> part.name().equals(found)).toList();
    }

    private static PartInfo describe(Declaration<?> part, BundleId bundle) {
        List<ParameterInfo> parameters = Catalog.parameters(part).stream()
                .map(parameter -> new ParameterInfo(
                        parameter.name(),
                        parameter.type().description(),
                        parameter.help(),
                        parameter.required(),
                        parameter.defaultValue().map(Setting::show).orElse(null)))
                .toList();
        return new PartInfo(part.kind().name(), part.name(), part.help(), bundle.name(), bundle.version(), parameters);
    }

    private static String overview(List<PartInfo> parts) {
        TextTable table = new TextTable();
        parts.forEach(part -> table.row(part.kind(), part.name(), part.help()));
        return table + "\n'holopage parts NAME' shows a part's parameters.\n";
    }

    private static String details(PartInfo part) {
        TextTable table = new TextTable();
        for (ParameterInfo parameter : part.parameters()) {
            String use = parameter.defaultValue() != null
                    ? "Default: " + parameter.defaultValue()
                    : parameter.required() ? "Required" : "Optional";
            table.row(parameter.name(), parameter.help()).row("", use + ". Takes " + parameter.type() + ".");
        }
        return part.name() + " (" + part.kind() + ", from " + part.bundle() + " " + part.version() + ")\n" + part.help()
                + "\n\n" + table;
    }
}
