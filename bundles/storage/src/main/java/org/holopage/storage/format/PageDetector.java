package org.holopage.storage.format;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.PageHeader;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;
import org.holopage.vhm.readout.PageReader;
import org.jspecify.annotations.Nullable;

/** Turns images into soft values, and reads their header frames. For one thread. */
public final class PageDetector {
    private final HeaderFrame frame;
    private @Nullable Buffers buffers;

    /** The buffers for pages of one size. */
    private record Buffers(PageLayout layout, PageReader reader, SoftWord soft) {}

    /** Why an image gives nothing, in a clause. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        public UnreadableException(@Nullable String why) {
            super(why);
        }
    }

    public PageDetector(Scheme headerScheme) {
        frame = new HeaderFrame(headerScheme);
    }

    /** Returns an image's soft values, which the next call overwrites. */
    public SoftWord detect(ImageFile file) throws UnreadableException {
        GreyImage image;
        try {
            image = file.read();
        } catch (IOException e) {
            throw new UnreadableException(e.getMessage());
        }
        if (Math.min(image.width(), image.height()) < PageLayout.MIN_SIDE) {
            throw new UnreadableException("at " + image.size() + " pixels it is too small for a page");
        }
        if (buffers == null || !buffers.layout.fits(image)) {
            PageLayout layout = new PageLayout(image.width(), image.height());
            buffers = new Buffers(layout, layout.newReader(), new SoftWord(image.levels().length, Precision.FLOAT));
        }
        buffers.reader.read(image.levels(), buffers.soft.floats());
        return buffers.soft;
    }

    /** Returns the layout of the image last detected. */
    PageLayout layout() {
        return Objects.requireNonNull(buffers).layout;
    }

    /** Decodes the whole header frame of the image last detected. */
    public Header header() throws UnreadableException {
        return known(frame.read(layout(), Objects.requireNonNull(buffers).soft));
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
        Header header =
                read.orElseThrow(() -> new UnreadableException("no header can be read in its " + layout().width()
                        + " x " + layout().height() + " pixels; it is too noisy, not pixel-matched, or no page"));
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
