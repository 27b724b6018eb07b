package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.storage.ImageSize;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageStore;
import org.holopage.storage.bench.ModulatorImage;
import org.holopage.storage.format.PageLayout;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;
import org.holopage.vhm.readout.Pilots;
import org.holopage.vhm.registration.Capture;
import org.holopage.vhm.registration.CaptureReader;
import org.holopage.vhm.registration.Registrar;
import org.holopage.vhm.registration.Registration;
import org.holopage.vhm.registration.Warp;
import org.jspecify.annotations.Nullable;

/** Measures a map of SNR from written pages and the captured images of the same names. Use it once. */
final class PageMapping {
    private final PageStore.MapOptions options;
    private Optional<PageStore.Measure> measure;
    private @Nullable SnrMeasurement map;
    private @Nullable ReaderSnr readerSnr;
    private @Nullable ImageSize pageSize;

    PageMapping(PageStore.MapOptions options) {
        if (options.cell() < 4) {
            throw new InputException("--cell " + options.cell() + " is too small to show noise. Give 4 or more.");
        }
        this.options = options;
        measure = options.measure();
    }

    NoiseMap run(Path writtenFolder, Path capturedFolder, Path out) throws IOException {
        List<ImageFile> written = ImageFile.in(writtenFolder);
        List<ImageFile> captured = ImageFile.in(capturedFolder);
        OutputFiles.prepare(
                out,
                Stream.concat(written.stream(), captured.stream())
                        .map(ImageFile::path)
                        .toList());
        Map<String, List<ImageFile>> byStem = written.stream().collect(Collectors.groupingBy(ImageFile::stem));
        for (ImageFile capture : captured) {
            List<ImageFile> sources = byStem.getOrDefault(capture.stem(), List.of());
            if (sources.size() != 1) {
                throw capture.refuse("has " + sources.size() + " images of its name in " + writtenFolder
                        + ". Name each captured image like its written page, but for the ending.");
            }
            GreyImage source = sources.get(0).require();
            add(new ModulatorImage(sources.get(0).requireBits(source), source.size()), capture);
        }
        return save(Objects.requireNonNull(map), captured.size(), out);
    }

    private void add(ModulatorImage written, ImageFile file) {
        GreyImage image = file.require();
        ModulatorImage shown = written.page();
        boolean large = Math.min(shown.size().width(), shown.size().height()) >= PageLayout.MIN_SIDE;
        // A pixel-matched test pattern may have a dark rim or coarse squares of its own, and is taken as it is.
        boolean framed = large && !shown.size().equals(written.size()) && hasPilots(shown);
        boolean matched = !framed
                && image.size().equals(written.size())
                && new SnrMeasurement(written.size(), options.cell()).add(written.lit(), image.levels(), all(written));
        ModulatorImage page = matched || !large ? written : shown;
        measure = measure.or(() -> Optional.of(matched ? PageStore.Measure.GREY : PageStore.Measure.EQUALISED));
        boolean grey = measure.orElseThrow() == PageStore.Measure.GREY;
        if (matched && grey && options.reports().isEmpty()) {
            addValues(page, image.levels(), file);
            return;
        }
        Pilots pilots = pilotsOf(page);
        if (!new Registrar(pilots).hasDetail()) {
            throw file.refuse("shows nothing of the written page of its name that can be registered"
                    + " or equalised. That needs a page of "
                    + PageLayout.MIN_SIDE + " pixels or more each way, with lit and dark pixels finely mixed.");
        }
        if (!matched && page.isSymmetric()) {
            throw file.refuse("is not pixel-matched, and its written page looks the same when"
                    + " turned or mirrored. Give pages of random pixels.");
        }
        CaptureReader reader = new CaptureReader(pilots, PageLayout.EQUALIZER_TAPS);
        float[] llrs = new float[page.lit().length()];
        if (matched) {
            reader.readPixelMatched(image.levels(), llrs);
        }
        Optional<Registration> found = matched
                ? Optional.empty()
                : reader.read(
                        new Capture(image.width(), image.height(), image.levels()), Optional.of(page.lit()), llrs);
        if (!matched && found.isEmpty()) {
            options.reports()
                    .ifPresent(reports ->
                            reports.accept(CaptureReports.withoutPage(file, image, "the written page is not found")));
            throw file.refuse("shows nothing of the written page of its name. Check that the two"
                    + " are a pair, and that the page's outline is in view.");
        }
        Warp warp = found.map(Registration::warp).orElseGet(() -> Warp.none(image.width(), image.height()));
        float[] equalised = reader.equalised();
        options.reports()
                .ifPresent(reports -> reports.accept(CaptureReports.of(
                        file,
                        image,
                        warp,
                        new CaptureReports.Known(page, all(page), false),
                        equalised,
                        llrs,
                        Optional.empty())));
        if (found.isPresent() && found.get().shareOutside() > 0) {
            throw file.refuse("cuts off the page at its "
                    + String.join(" and ", found.get().edgesCrossed()) + " edge. A map needs the whole page.");
        }
        addValues(page, grey ? found.map(Registration::greyLevels).orElse(image.levels()) : equalised, file);
        Objects.requireNonNull(readerSnr).add(page.lit(), llrs, all(page));
    }

    private static boolean hasPilots(ModulatorImage page) {
        Pilots pilots = new Pilots(page.size().width(), page.size().height(), PageLayout.PILOT_SPACING);
        return IntStream.range(0, pilots.count()).allMatch(i -> page.lit().get(pilots.pixel(i)) == pilots.isLit(i));
    }

    /** They are as many as a page has, so that the equaliser does as well as that of {@code read}. */
    private static Pilots pilotsOf(ModulatorImage page) {
        Bits all = new Bits(page.lit().length());
        IntStream.range(0, all.length()).forEach(all::flip);
        return Pilots.among(all, page.lit(), page.size().width(), PageLayout.PILOT_SPACING);
    }

    private static int[] all(ModulatorImage page) {
        return IntStream.range(0, page.lit().length()).toArray();
    }

    private void addValues(ModulatorImage page, float[] values, ImageFile file) {
        if (map == null) {
            pageSize = page.size();
            map = new SnrMeasurement(pageSize, options.cell());
            readerSnr = new ReaderSnr(map);
        }
        if (!page.size().equals(pageSize)) {
            throw file.refuse("shows a page of " + page.size() + " pixels, and the first image one of " + pageSize
                    + ". Give pages of one size.");
        }
        if (!map.add(page.lit(), values, all(page))) {
            throw file.refuse("shows nothing of the written page of its name. Check that the two are a pair.");
        }
    }

    private NoiseMap save(SnrMeasurement cells, int pages, Path out) throws IOException {
        double[] snrsDb = IntStream.range(0, cells.columns() * cells.rows())
                .mapToDouble(
                        measure.orElseThrow() == PageStore.Measure.GREY
                                ? cells::snrDb
                                : Objects.requireNonNull(readerSnr)::snrDb)
                .toArray();
        for (int cell = 0; cell < snrsDb.length; cell++) {
            if (Double.isNaN(snrsDb[cell])) {
                throw new InputException(
                        "the cell in row " + (cell / cells.columns() + 1) + ", column " + (cell % cells.columns() + 1)
                                + " has too few lit or dark pixels. Give a larger --cell, or more pages.");
            }
        }
        MapFile.write(out, snrsDb, cells.columns());
        DoubleSummaryStatistics range = Arrays.stream(snrsDb).summaryStatistics();
        return new NoiseMap(
                pages,
                cells.columns(),
                cells.rows(),
                range.getMin(),
                range.getMax(),
                measure.orElseThrow().name().toLowerCase(Locale.ROOT));
    }
}
