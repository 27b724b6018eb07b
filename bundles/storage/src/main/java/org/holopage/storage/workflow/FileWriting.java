package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.ImageSize;
import org.holopage.api.storage.Modulator;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.StoredFile;
import org.holopage.storage.bench.ModulatorImage;
import org.holopage.storage.format.Checksums;
import org.holopage.storage.format.Header;
import org.holopage.storage.format.HeaderFrame;
import org.holopage.storage.format.Label;
import org.holopage.storage.format.PageCode;
import org.holopage.storage.format.PageCodec;
import org.holopage.storage.format.ParityPages;
import org.holopage.storage.image.GreyImage;

/** Writes one file as pages. It holds a page for each thread, and the parity pages. */
final class FileWriting {
    private final Path path;
    private final PageCode code;
    private final Scheme headerScheme;
    private final Modulator modulator;
    private final ImageSize frame;
    private final String sha256;
    private final StoredFile file;
    private final byte[][] parity;

    FileWriting(Path path, PageCode code, Scheme headerScheme, int parityPages, Modulator modulator)
            throws IOException {
        this.modulator = modulator;
        frame = ModulatorImage.sizeOf(code.layout().size(), modulator);
        Origin origin = new Origin(path.toString(), 0);
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new InputException(
                    origin,
                    Files.exists(path)
                            ? "is not a plain file that you may read. Pack a folder or a stream into a file first."
                            : "there is no such file. Check the path.");
        }
        if (parityPages < 0 || parityPages > ParityPages.MAX_PAGES) {
            throw new InputException(
                    "--parity " + parityPages + " does not fit. Give 0 to " + ParityPages.MAX_PAGES + ".");
        }
        long length = Files.size(path);
        long pages = code.pagesFor(length);
        int most = parityPages > 0 ? ParityPages.MAX_DATA_PAGES : Header.MAX_DATA_PAGES;
        if (pages > most) {
            throw new InputException(
                    origin, "needs " + pages + " pages, and the limit is " + most + ". Split the file.");
        }
        this.path = path;
        this.code = code;
        this.headerScheme = headerScheme;
        sha256 = Checksums.sha256(path);
        file = new StoredFile(
                Header.FORMAT, sha256.substring(0, Header.ID_DIGITS), length, (int) pages, parityPages, code.id());
        parity = new byte[parityPages][code.pageBytes()];
    }

    StoredFile writeTo(PageStore.Folder out) throws IOException {
        OutputFiles.prepare(out, Set.of(), List.of(path));
        try (FileChannel source = FileChannel.open(path)) {
            write(out.path(), 1, file.dataPages(), page -> {
                byte[] bytes = PartialFile.readPage(source, page, code.pageBytes());
                for (int index = 0; index < parity.length; index++) {
                    synchronized (parity[index]) {
                        ParityPages.add(page, bytes, index, parity[index]);
                    }
                }
                return bytes;
            });
        }
        write(out.path(), file.dataPages() + 1, parity.length, page -> parity[page - file.dataPages() - 1]);
        if (Files.size(path) != file.length() || !Checksums.sha256(path).equals(sha256)) {
            throw new InputException(
                    new Origin(path.toString(), 0),
                    "changed while it was written, so its pages are wrong. Write it again.");
        }
        return file;
    }

    private interface Contents {
        byte[] of(int page) throws IOException;
    }

    private void write(Path folder, int first, int count, Contents contents) throws IOException {
        PageThreads.run(count, code.layout().size(), frame, () -> {
            PageCodec codec = new PageCodec(code);
            HeaderFrame headerFrame = new HeaderFrame(headerScheme);
            return index -> {
                Header header = new Header(file, first + index);
                byte[] bytes = contents.of(header.page());
                Label label = new Label(
                        sha256,
                        Checksums.crc32c(bytes, bytes.length),
                        code.name(),
                        path.getFileName().toString());
                Bits page = codec.render(bytes, header.key());
                headerFrame.write(header, label, code.layout(), page);
                OutputFiles.writePng(
                        folder.resolve(OutputFiles.pageName(header.page())),
                        GreyImage.toImage(
                                new ModulatorImage(page, code.layout().size())
                                        .shownBy(modulator)
                                        .lit(),
                                frame.width()));
            };
        });
    }
}
