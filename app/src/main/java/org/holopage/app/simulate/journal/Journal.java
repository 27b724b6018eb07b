package org.holopage.app.simulate.journal;

import com.google.common.hash.Hashing;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.pipeline.Tally;

/**
 * The counts that a folder of results holds, in a file that is only appended to. Each line is a checksum and an entry
 * in JSON, so a line that was cut or damaged is seen to be, and its batches are simply run again. Safe for all threads.
 */
public final class Journal {
    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();

    private final Path file;
    /** For each point, its batches from 0 up to the first that is missing. */
    private final Map<Point, JournalEntry> whole = new HashMap<>();
    /** The longest start of that missing batch. */
    private final Map<Point, JournalEntry> partial = new HashMap<>();
    /** Entries that lie beyond a gap, by their first batch. */
    private final Map<Point, Map<Long, JournalEntry>> waiting = new HashMap<>();

    private boolean endsMidLine;

    private record Point(String task, double level) {}

    /** Reads the file if it is there. The caller makes sure that no other process writes it. */
    public Journal(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            load();
        }
    }

    private void load() throws IOException {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                read(line, new Origin(file.toString(), ++number));
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 1));
            int last = in.read();
            endsMidLine = last >= 0 && last != '\n';
        }
    }

    private void read(String line, Origin origin) {
        String json = line.substring(line.indexOf(' ') + 1);
        if (!line.equals(checked(json))) {
            System.getLogger(Journal.class.getName())
                    .log(System.Logger.Level.DEBUG, origin + " is cut or damaged, and is skipped.");
            return;
        }
        JsonObject entry = JsonParser.parseString(json).getAsJsonObject();
        if (entry.get("format").getAsInt() != JournalEntry.FORMAT) {
            throw new InputException(
                    origin,
                    "these counts are in format " + entry.get("format") + ", and this Holopage reads format "
                            + JournalEntry.FORMAT + ". Use the Holopage that wrote them, or another folder.");
        }
        remember(GSON.fromJson(entry, JournalEntry.class));
    }

    /**
     * Returns the whole batches that are known, from batch 0 on.
     *
     * @param none the tally of no frames
     */
    public synchronized JournalEntry whole(String task, double level, Tally none) {
        return whole.getOrDefault(new Point(task, level), new JournalEntry(task, level, 0, 0, new Counts(none, 0)));
    }

    /** Returns all that is known of a point: its whole batches, and any start of the next. */
    public synchronized Counts counts(JournalEntry known) {
        JournalEntry rest = partial.get(new Point(known.task(), known.level()));
        return rest != null && rest.firstBatch() == known.batches()
                ? known.counts().plus(rest.counts())
                : known.counts();
    }

    public synchronized boolean isEmpty() {
        return whole.isEmpty() && partial.isEmpty();
    }

    /** Takes from another journal each point that it knows better. Both start at batch 0, so nothing counts twice. */
    public synchronized void absorb(Journal other) {
        append(Stream.concat(
                        other.whole.entrySet().stream()
                                .filter(known -> known.getValue().batches() > end(known.getKey())),
                        other.partial.entrySet().stream()
                                .filter(known -> isBetterStart(known.getKey(), known.getValue())))
                .map(Map.Entry::getValue)
                .toList());
    }

    /** Adds entries, which are on the disk when it returns. */
    public synchronized void append(List<JournalEntry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        String lines = entries.stream()
                .map(entry -> checked(GSON.toJson(entry)) + "\n")
                .collect(Collectors.joining("", endsMidLine ? "\n" : "", ""));
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            endsMidLine = true;
            Channels.newOutputStream(channel).write(lines.getBytes(StandardCharsets.UTF_8));
            endsMidLine = false;
            channel.force(false);
        } catch (IOException e) {
            throw new WriteException(file, e);
        }
        entries.forEach(this::remember);
    }

    private void remember(JournalEntry entry) {
        Point point = new Point(entry.task(), entry.level());
        if (entry.batches() == 0) {
            if (isBetterStart(point, entry)) {
                partial.put(point, entry);
            }
            return;
        }
        if (entry.firstBatch() == 0 && entry.batches() > end(point)) {
            whole.remove(point);
        }
        Map<Long, JournalEntry> ahead = waiting.computeIfAbsent(point, unused -> new HashMap<>());
        ahead.put(entry.firstBatch(), entry);
        for (JournalEntry next = ahead.remove(end(point)); next != null; next = ahead.remove(end(point))) {
            whole.merge(point, next, JournalEntry::plus);
        }
    }

    private boolean isBetterStart(Point point, JournalEntry entry) {
        JournalEntry known = partial.get(point);
        return known == null
                || entry.firstBatch() > known.firstBatch()
                || (entry.firstBatch() == known.firstBatch()
                        && entry.counts().frames() > known.counts().frames());
    }

    private long end(Point point) {
        JournalEntry known = whole.get(point);
        return known == null ? 0 : known.batches();
    }

    private static String checked(String json) {
        return Hashing.crc32().hashString(json, StandardCharsets.UTF_8) + " " + json;
    }
}
