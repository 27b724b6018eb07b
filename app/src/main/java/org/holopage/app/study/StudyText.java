package org.holopage.app.study;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.Objects;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.input.TextFile;
import org.holopage.app.study.yaml.YamlReader;

/**
 * A study as it was written.
 *
 * @param source what messages call it
 * @param name for a study that gives none
 * @param base the folder that its paths are relative to
 */
public record StudyText(String text, String source, String name, Path base) {
    private static final int MAX_BYTES = 1 << 20;

    public static StudyText of(Path file) {
        String text = TextFile.read(file, MAX_BYTES);
        return new StudyText(
                text,
                file.toString(),
                MoreFiles.getNameWithoutExtension(file),
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    Setting parse() {
        // The first release wrote its resolved studies like this, and a name such as null without quotes.
        String quoted = text.startsWith("format: 1\nname: ")
                ? text.replaceAll("(?m)^((?:- )?name: )(~|null|Null|NULL)$", "$1'$2'")
                : text;
        return YamlReader.read(quoted, line -> new Origin(source, line));
    }
}
