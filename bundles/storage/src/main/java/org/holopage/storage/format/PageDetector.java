package org.holopage.storage.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.ImageSize;
import org.holopage.api.storage.PageHeader;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;
import org.holopage.vhm.readout.Pilots;
import org.holopage.vhm.registration.Capture;
import org.holopage.vhm.registration.CaptureReader;
import org.holopage.vhm.registration.Registrar;
import org.holopage.vhm.registration.Registration;
import org.holopage.vhm.registration.Warp;
import org.jspecify.annotations.Nullable;

/** Turns images into soft values, and reads their header frames. For one thread. */
public final class PageDetector {
    private final HeaderFrame frame;
    private final List<ImageSize> pageSizes;
    private final Map<ImageSize, Buffers> bySize = new HashMap<>();
    private @Nullable Buffers buffers;
    private @Nullable GreyImage image;
    private @Nullable Registration registration;

    /** The buffers for pages of one size. */
    private record Buffers(PageLayout layout, CaptureReader reader, SoftWord soft) {
        static Buffers of(ImageSize size) {
            PageLayout layout = new PageLayout(size.width(), size.height());
            return new Buffers(
                    layout,
                    new CaptureReader(layout.pilots(), PageLayout.EQUALIZER_TAPS),
                    new SoftWord(size.width() * size.height(), Precision.FLOAT));
        }
    }

    /** Why an image gives nothing, in a clause. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        public UnreadableException(@Nullable String why) {
            super(why);
        }
    }

    /** Takes the sizes of page to look for. A pixel-matched page may have any. */
    public PageDetector(Scheme headerScheme, List<ImageSize> pageSizes) {
        frame = new HeaderFrame(headerScheme);
        this.pageSizes = pageSizes;
    }

    /** Returns the soft values of the page in an image, which the next call overwrites. */
    public SoftWord detect(ImageFile file) throws UnreadableException {
        image = null;
        buffers = null;
        registration = null;
        try {
            image = file.read();
        } catch (IOException e) {
            throw new UnreadableException(e.getMessage());
        }
        ImageSize size = image.size();
        if (Math.min(size.width(), size.height()) < PageLayout.MIN_SIDE) {
            throw new UnreadableException("at " + size + " pixels it is too small for a page");
        }
        bySize.keySet().removeIf(other -> !pageSizes.contains(other) && !other.equals(size));
        Capture capture = new Capture(size.width(), size.height(), image.levels());
        if (Registrar.isPixelMatched(new Pilots(size.width(), size.height(), PageLayout.PILOT_SPACING), capture)) {
            Buffers matched = bySize.computeIfAbsent(size, Buffers::of);
            matched.reader.readPixelMatched(capture.levels(), matched.soft.floats());
            buffers = matched;
            if (frame.readAlone(matched.layout, matched.soft)
                    .or(() -> frame.read(matched.layout, matched.soft))
                    .isPresent()) {
                return matched.soft;
            }
        }
        for (ImageSize page : pageSizes) {
            Buffers next = bySize.computeIfAbsent(page, Buffers::of);
            registration = next.reader.read(capture, next.soft.floats()).orElse(null);
            if (registration != null) {
                buffers = next;
                break;
            }
        }
        if (buffers == null) {
            throw new UnreadableException(
                    "no page of " + pageSizes.stream().map(ImageSize::toString).collect(Collectors.joining(" or "))
                            + " pixels is found in its " + size
                            + ". It needs the page's outline in view, and a pixel or more for each"
                            + " of the page's. For a page of another size, give --study");
        }
        return buffers.soft;
    }

    /** Returns the image last detected, if it could be read. */
    public Optional<GreyImage> image() {
        return Optional.ofNullable(image);
    }

    /** Returns where the page lies in that image, if one was found. */
    public Optional<Warp> warp() {
        return Optional.ofNullable(registration)
                .map(Registration::warp)
                .or(() -> Optional.ofNullable(buffers)
                        .map(found -> Warp.none(
                                found.layout.size().width(), found.layout.size().height())));
    }

    /** Returns the layout of the page last found. */
    public PageLayout layout() {
        return Objects.requireNonNull(buffers).layout;
    }

    /** Returns the soft values of the page last found. */
    public SoftWord soft() {
        return Objects.requireNonNull(buffers).soft;
    }

    /** Returns the reader that holds the page last found. */
    public CaptureReader reader() {
        return Objects.requireNonNull(buffers).reader;
    }

    /** Says, in a clause, what is known of why the page last found cannot be decoded. */
    public String trouble() {
        if (registration != null && registration.shareOutside() > 0) {
            return String.format(
                    Locale.ROOT,
                    "%.2g%% of the page is cut off at the image's %s edge",
                    100 * registration.shareOutside(),
                    String.join(" and ", registration.edgesCrossed()));
        }
        Pilots pilots = layout().pilots();
        SoftWord soft = soft();
        long wrong = IntStream.range(0, pilots.count())
                .filter(i -> soft.get(pilots.pixel(i)) * (pilots.isLit(i) ? -1 : 1) <= 0)
                .count();
        return String.format(
                Locale.ROOT, "it is too noisy, with a raw BER of %.2g at its pilots", (double) wrong / pilots.count());
    }

    /** Decodes the whole header frame of the image last detected. */
    public Header header() throws UnreadableException {
        return known(frame.read(layout(), soft()));
    }

    /** Returns the label that came with the last {@link #header}. */
    public Optional<Label> label() {
        return frame.label();
    }

    /** Reads an image's header from its own checks, or failing that from its whole frame. */
    public PageHeader list(ImageFile file) {
        try {
            SoftWord soft = detect(file);
            Optional<Header> alone = frame.readAlone(layout(), soft);
            Header header = alone.isPresent() ? known(alone) : header();
            return new PageHeader(file.name(), header.page(), header.file(), alone.isPresent(), null);
        } catch (UnreadableException e) {
            return new PageHeader(file.name(), null, null, false, e.getMessage());
        }
    }

    private Header known(Optional<Header> read) throws UnreadableException {
        Header header = read.orElseThrow(
                () -> new UnreadableException("a page is found, but its header has too many errors: " + trouble()));
        if (header.file().format() != Header.FORMAT) {
            throw new UnreadableException(
                    "it is in page format " + header.file().format() + ", which needs a newer Holopage");
        }
        if (!header.isPossible()) {
            throw new UnreadableException("its header says page " + header.page() + " of "
                    + header.file().dataPages() + ", which cannot be; the limit is " + Header.MAX_DATA_PAGES
                    + " pages");
        }
        return header;
    }
}
