package org.holopage.storage.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holopage.api.data.Bits;
import org.holopage.api.storage.CaptureReport;
import org.holopage.api.storage.ImageSize;
import org.holopage.storage.bench.ModulatorImage;
import org.holopage.storage.format.PageCode;
import org.holopage.storage.format.PageLayout;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;
import org.holopage.vhm.readout.Pilots;
import org.holopage.vhm.registration.Point;
import org.holopage.vhm.registration.Warp;

/** Gathers what is drawn of one captured image. */
final class CaptureReports {
    private static final int PREVIEW_SIDE = 600;

    /** Along the page's longer side. */
    private static final int CELLS = 16;

    private static final int SMALLEST_CELL = 32;

    /** The pixels of a page whose values are known. */
    @SuppressWarnings("ArrayRecordComponent")
    record Known(ModulatorImage page, int[] pixels, boolean pilotsOnly) {
        static Known pilotsOf(PageLayout layout) {
            Pilots pilots = layout.pilots();
            Bits lit = new Bits(pilots.width() * pilots.height());
            pilots.writeTo(lit);
            return new Known(
                    new ModulatorImage(lit, layout.size()),
                    IntStream.range(0, pilots.count()).map(pilots::pixel).toArray(),
                    true);
        }

        static Known dataOf(PageCode code, Bits page) {
            Bits reserved = code.placement().page().reserved();
            return new Known(
                    new ModulatorImage(page, code.layout().size()),
                    IntStream.range(0, page.length())
                            .filter(pixel -> !reserved.get(pixel))
                            .toArray(),
                    false);
        }
    }

    private CaptureReports() {}

    static CaptureReport withoutPage(ImageFile file, GreyImage image, String problem) {
        return new CaptureReport(
                file.name(), image.size(), preview(image), List.of(), List.of(), false, Optional.of(problem));
    }

    /** Takes the equaliser's output, and the LLRs that were made of it. */
    static CaptureReport of(
            ImageFile file,
            GreyImage image,
            Warp warp,
            Known known,
            float[] equalised,
            float[] llrs,
            Optional<String> problem) {
        ImageSize page = known.page().size();
        SnrMeasurement grid =
                new SnrMeasurement(page, Math.max(SMALLEST_CELL, Math.max(page.width(), page.height()) / CELLS));
        grid.add(known.page().lit(), equalised, known.pixels());
        ReaderSnr measured = new ReaderSnr(grid);
        measured.add(known.page().lit(), llrs, known.pixels());
        List<List<CaptureReport.Cell>> cells = IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.columns())
                        .mapToObj(column -> {
                            int cell = row * grid.columns() + column;
                            double x = (column + 0.5) * page.width() / grid.columns();
                            double y = (row + 0.5) * page.height() / grid.rows();
                            return new CaptureReport.Cell(
                                    new CaptureReport.Place(x, y),
                                    place(warp.residual(x, y)),
                                    measured.snrDb(cell),
                                    measured.rawBer(cell));
                        })
                        .toList())
                .toList();
        return new CaptureReport(
                file.name(),
                image.size(),
                preview(image),
                warp.outline().stream().map(CaptureReports::place).toList(),
                cells,
                known.pilotsOnly(),
                problem);
    }

    private static CaptureReport.Place place(Point point) {
        return new CaptureReport.Place(point.x(), point.y());
    }

    private static CaptureReport.Preview preview(GreyImage image) {
        int bin = (Math.max(image.width(), image.height()) + PREVIEW_SIDE - 1) / PREVIEW_SIDE;
        ImageSize size = new ImageSize((image.width() + bin - 1) / bin, (image.height() + bin - 1) / bin);
        float[] levels = new float[size.width() * size.height()];
        for (int y = 0; y < size.height() * bin; y++) {
            for (int x = 0; x < size.width() * bin; x++) {
                levels[y / bin * size.width() + x / bin] +=
                        image.levels()[Math.min(y, image.height() - 1) * image.width() + Math.min(x, image.width() - 1)]
                                / (bin * bin);
            }
        }
        return new CaptureReport.Preview(size, levels);
    }
}
