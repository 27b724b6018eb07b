package org.holopage.app.study;

import com.google.common.io.MoreFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Names;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.app.container.Jars;
import org.holopage.app.study.yaml.YamlReader;

/** The studies that come with Holopage. A new one is a new file in the resource folder {@code examples}. */
public final class Examples {
    /** What {@code run} does when it is given no study. */
    public static final String BUILT_IN = "comparison";

    private static final String FOLDER = "org/holopage/app/study/";

    private Examples() {}

    public static List<String> names() {
        return Jars.read(Jars.holding(Examples.class), root -> {
            try (Stream<Path> files = Files.list(root.resolve(FOLDER + "examples"))) {
                return files.map(MoreFiles::getNameWithoutExtension).sorted().toList();
            }
        });
    }

    /**
     * Returns an example.
     *
     * @param base the folder that paths put into it are relative to
     */
    public static StudyText get(String typed, Path base) {
        List<String> names = names();
        String name = Names.find(typed, names)
                .orElseThrow(() ->
                        new InputException("there is no example '" + typed + "'. " + Names.suggest(typed, names)));
        return new StudyText(resource("examples/" + name), "the built-in " + name, name, base);
    }

    /** Returns the channel of a study that names none. */
    static Setting defaultChannel() {
        return YamlReader.read(resource("default-channel"), line -> new Origin("the default channel", 0));
    }

    private static String resource(String name) {
        return Jars.read(Jars.holding(Examples.class), root -> Files.readString(root.resolve(FOLDER + name + ".yaml")));
    }
}
