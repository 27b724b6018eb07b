package org.holopage.app.show.text;

import static org.holopage.app.messages.Numbers.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageHeader;
import org.holopage.api.storage.Recovery;
import org.holopage.api.storage.StoredFile;
import org.holopage.app.messages.Numbers;
import org.jspecify.annotations.Nullable;

/** Says what became of page images, for a terminal. */
public final class PagesText {
    private static final int MAX_PROBLEMS = 10;

    private PagesText() {}

    public static String written(StoredFile file, Path folder) {
        String parity = file.parityPages() == 0 ? "" : " and " + count(file.parityPages(), "parity page");
        return "Wrote " + count(file.length(), "byte") + " as " + count(file.dataPages(), "page") + parity + " into "
                + folder + ". The file's id is " + file.fileId() + ".\n";
    }

    public static String map(NoiseMap map, Path file) {
        return "Measured " + map.columns() + " x " + map.rows() + " cells from " + count(map.pages(), "page") + " into "
                + file + ". Their SNRs are " + Numbers.fixed(map.lowestSnrDb(), 2) + " to "
                + Numbers.fixed(map.highestSnrDb(), 2) + " dB"
                + (map.measure().equals("grey") ? "" : ", after the equaliser") + ".\n";
    }

    public static String headers(List<PageHeader> headers) {
        TextTable table = new TextTable().row("Image", "File", "Page", "Bytes", "Code", "Format", "Decoding");
        StringBuilder problems = new StringBuilder();
        for (PageHeader header : headers) {
            StoredFile file = header.file();
            if (file == null || header.page() == null) {
                problems.append(header.image())
                        .append(": ")
                        .append(header.problem())
                        .append(".\n");
            } else {
                int parity = header.page() - file.dataPages();
                table.row(
                        header.image(),
                        file.fileId(),
                        parity > 0
                                ? "parity " + parity + " of " + file.parityPages()
                                : header.page() + " of " + file.dataPages(),
                        Long.toString(file.length()),
                        file.codeId(),
                        Integer.toString(file.format()),
                        header.headerOnly() ? "header only" : "whole frame");
            }
        }
        return table + problems.toString();
    }

    public static String recovery(Recovery recovery) {
        StoredFile file = recovery.file();
        if (file == null) {
            return "";
        }
        TextTable table = new TextTable().row("Region", "Bits", "Raw BER", "Decoded BER", "Raw BER of pilots");
        recovery.regions()
                .forEach(region -> table.row(
                        region.name(),
                        Long.toString(region.bits()),
                        rate(region.rawBer()),
                        rate(region.ber()),
                        rate(region.pilotBer())));
        String restored =
                recovery.restoredPages().isEmpty() ? "" : "Parity restored " + pages(recovery.restoredPages()) + ".\n";
        String whole = !recovery.complete()
                ? ""
                : "Recovered '" + recovery.name() + "', " + count(file.length(), "byte") + ", as " + recovery.output()
                        + ". Its SHA-256 is right.\n";
        return table + geometry(recovery.images()) + restored + whole;
    }

    /** Tells how the first page lies, unless it is pixel-matched, and how often one pass was not enough. */
    private static String geometry(List<Recovery.Image> images) {
        long again = images.stream().filter(image -> image.passes() > 1).count();
        return images.stream()
                        .limit(1)
                        .filter(image -> image.scale() != 1 || image.degrees() != 0 || image.mirrored())
                        .map(image ->
                                "In " + image.file() + " the page has a scale of " + Numbers.fixed(image.scale(), 3)
                                        + ", and is " + (image.mirrored() ? "mirrored and " : "") + "turned by "
                                        + Numbers.fixed(image.degrees(), 2) + " degrees.\n")
                        .collect(Collectors.joining())
                + (again == 0 ? "" : count(again, "image") + " had a second pass.\n");
    }

    /** Returns what went wrong, which is nothing if every image was read. */
    public static String trouble(Recovery recovery) {
        List<String> lines =
                new ArrayList<>(recovery.problems().stream().limit(MAX_PROBLEMS).toList());
        if (recovery.problems().size() > MAX_PROBLEMS) {
            lines.add("And " + (recovery.problems().size() - MAX_PROBLEMS) + " more, which --json lists.");
        }
        StoredFile file = recovery.file();
        if (!recovery.complete()) {
            lines.add("The file is NOT recovered.");
            if (file != null && !recovery.lostPages().isEmpty()) {
                lines.add("Lost: " + pages(recovery.lostPages()) + " of " + file.dataPages() + ". Capture them again.");
            }
            lines.add(
                    recovery.output() == null
                            ? "No page could be read, so nothing was written."
                            : "The rest is in " + recovery.output() + ", with zeros in place of each lost page of "
                                    + recovery.pageBytes() + " bytes.");
        }
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String rate(@Nullable Double rate) {
        return rate == null ? "unknown" : rate == 0 ? "0" : Numbers.rate(rate);
    }

    /** Names ascending pages, with runs such as 3-7. */
    private static String pages(List<Integer> pages) {
        StringJoiner runs = new StringJoiner(", ", pages.size() == 1 ? "page " : "pages ", "");
        for (int first = 0, last = 0; first < pages.size(); first = ++last) {
            while (last + 1 < pages.size() && pages.get(last + 1) == pages.get(last) + 1) {
                last++;
            }
            runs.add(pages.get(first) + (last > first ? "-" + pages.get(last) : ""));
        }
        return runs.toString();
    }
}
