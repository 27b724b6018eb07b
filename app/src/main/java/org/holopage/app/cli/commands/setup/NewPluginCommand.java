package org.holopage.app.cli.commands.setup;

import com.google.common.io.Resources;
import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Origin;
import org.holopage.app.cli.commands.Subcommand;
import org.holopage.app.cli.terminal.ExitStatus;
import org.holopage.app.container.Home;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code holopage new-plugin}. */
@Command(name = "new-plugin", description = "Writes a Maven project with a working decoder, its test and a study.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class NewPluginCommand extends Subcommand {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    /** Each file of the project, and its template. */
    private static final Map<String, String> FILES = Map.of(
            "pom.xml", "pom.xml",
            "study.yaml", "study.yaml",
            ".gitignore", "gitignore",
            "src/main/java/org/example/MyDecoder.java", "MyDecoder.java",
            "src/test/java/org/example/MyDecoderTest.java", "MyDecoderTest.java");

    @Parameters(paramLabel = "DIR", description = "A new or empty folder. The decoder takes its name.")
    Path folder;

    @Override
    public Integer call() throws IOException {
        Origin origin = new Origin(folder.toString(), 0);
        Map<String, String> slots = Map.of(
                "name", name(),
                "version", Home.version(),
                "home", XmlEscapers.xmlContentEscaper().escape(Home.folder().toString()));
        try {
            if (Files.exists(folder) && !isEmptyFolder()) {
                throw new InputException(origin, "is in use, and is left as it is. Name a new or empty folder.");
            }
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                String template = Resources.toString(
                        Resources.getResource(NewPluginCommand.class, "plugin/" + file.getValue() + ".template"),
                        StandardCharsets.UTF_8);
                Path target = folder.resolve(file.getKey());
                Files.createDirectories(target.toAbsolutePath().getParent());
                Files.writeString(
                        target,
                        SLOT.matcher(template).replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1)))),
                        StandardOpenOption.CREATE_NEW);
            }
        } catch (FileSystemException e) {
            throw new InputException(origin, "cannot be written. Name a folder in one that you may write to.");
        }
        context()
                .out()
                .printf(
                        "Wrote the decoder '%s' to %s. To see its curve:%n%n  mvn -q -f %s package%n"
                                + "  holopage run %s --plugins %s --watch%n",
                        slots.get("name"), folder, quoted("pom.xml"), quoted("study.yaml"), quoted("target"));
        return ExitStatus.DONE;
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.allMatch(file -> file.endsWith(".git"));
        }
    }

    /** Returns the folder's name in a form that suits a part, a Maven artifact and YAML, and that no part has. */
    private String name() {
        String plain = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        Stream<String> parts = context().container().catalog().parts().stream()
                .map(part -> part.declaration().name());
        boolean taken =
                Names.find(plain, Stream.concat(parts, Stream.of("null")).toList())
                                .isPresent()
                        || plain.startsWith("holopage");
        return plain.isEmpty() ? "my-decoder" : taken ? "my-" + plain : plain;
    }

    private String quoted(String file) {
        String path = folder.resolve(file).toString();
        return path.matches("[\\w./:-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
