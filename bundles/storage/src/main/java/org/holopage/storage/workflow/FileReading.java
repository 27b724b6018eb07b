package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.data.SoftWord;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.Recovery;
import org.holopage.api.storage.StoredFile;
import org.holopage.storage.format.Checksums;
import org.holopage.storage.format.Header;
import org.holopage.storage.format.Label;
import org.holopage.storage.format.PageCode;
import org.holopage.storage.format.PageCodec;
import org.holopage.storage.format.PageDetector;
import org.holopage.storage.format.RegionErrors;
import org.holopage.storage.image.ImageFile;

/** Recovers one file from a folder of images. It holds a page for each thread, and the parity pages. */
final class FileReading {
    private final Path folder;
    private final List<ImageFile> images;
    private final Scheme headerScheme;
    private final Optional<String> wantedId;

    /** By the index of their image. */
    private final Map<Integer, String> problems = new ConcurrentSkipListMap<>();

    /** Pages that were there and did not decode, by the index of their image. */
    private final Map<Integer, Header> failed = new ConcurrentSkipListMap<>();

    /** Each file that a header names, with its name if that could be read. */
    private final Map<String, String> filesSeen = new ConcurrentSkipListMap<>();

    private final AtomicReference<Label> anyLabel = new AtomicReference<>();

    /** The file to recover, once a header has told of it. */
    private record WantedFile(StoredFile file, PageCode code, RegionErrors errors, PartialFile partial) {}

    FileReading(Path folder, Scheme headerScheme, Optional<String> wantedId) {
        this.folder = folder;
        this.headerScheme = headerScheme;
        this.wantedId = wantedId.map(id -> id.strip().toLowerCase(Locale.ROOT));
        images = ImageFile.in(folder);
    }

    /** Reads the file with whichever of the codes wrote it. They are built one by one, as far as needed. */
    Recovery readTo(Path out, List<Supplier<PageCode>> codes) throws IOException {
        OutputFiles.prepare(out, images.stream().map(ImageFile::path).toList());
        Optional<Found> found = find(codes);
        if (found.isEmpty()) {
            return new Recovery(false, null, null, null, 0, List.of(), List.of(), problems(), List.of());
        }
        PageCode code = found.get().code();
        try (PartialFile partial = new PartialFile(found.get().file(), code.pageBytes(), out)) {
            WantedFile wanted = new WantedFile(found.get().file(), code, new RegionErrors(code), partial);
            PageThreads.run(images.size(), code.placement().page().pixels(), () -> {
                PageDetector detector = new PageDetector(headerScheme);
                PageCodec codec = new PageCodec(code);
                return index -> read(index, detector, codec, wanted);
            });
            if (wantedId.isEmpty() && filesSeen.size() > 1) {
                throw refuse("holds pages of several files: " + filesSeen() + ". Choose one with --id.");
            }
            List<Integer> restored = partial.restore();
            scoreFailed(wanted);
            return finish(wanted, restored, out);
        }
    }

    private record Found(StoredFile file, PageCode code) {}

    /** Looks for the first page of the wanted file that one of the codes can read. */
    private Optional<Found> find(List<Supplier<PageCode>> makers) {
        PageDetector detector = new PageDetector(headerScheme);
        List<PageCode> codes = new ArrayList<>();
        Optional<String> unknownCode = Optional.empty();
        for (int index = 0; index < images.size(); index++) {
            try {
                detector.detect(images.get(index));
                StoredFile file = note(detector).file();
                if (!file.fileId().equals(wantedId.orElse(file.fileId()))) {
                    continue;
                }
                for (int i = 0; i < makers.size(); i++) {
                    if (i == codes.size()) {
                        codes.add(makers.get(i).get());
                    }
                    if (codes.get(i).id().equals(file.codeId())
                            && codes.get(i).pagesFor(file.length()) == file.dataPages()) {
                        return Optional.of(new Found(file, codes.get(i)));
                    }
                }
                unknownCode = Optional.of(detector.label()
                                .map(label -> "'" + label.scheme() + "' ")
                                .orElse("") + "(code " + file.codeId() + ")");
            } catch (PageDetector.UnreadableException e) {
                problems.put(index, e.getMessage());
            }
        }
        if (unknownCode.isPresent()) {
            throw refuse("these pages were written with the scheme " + unknownCode.get() + ". Give --study the study"
                    + " that wrote them, with its channel and first scheme as they were.");
        }
        if (!filesSeen.isEmpty()) {
            throw refuse(
                    "holds no page of the file " + wantedId.orElseThrow() + ". Give --id one of " + filesSeen() + ".");
        }
        return Optional.empty();
    }

    private Header note(PageDetector detector) throws PageDetector.UnreadableException {
        Header header = detector.header();
        String name =
                detector.label().map(label -> " (" + label.fileName() + ")").orElse("");
        filesSeen.merge(header.file().fileId(), name, (old, other) -> old.isEmpty() ? other : old);
        return header;
    }

    private void read(int index, PageDetector detector, PageCodec codec, WantedFile wanted) throws IOException {
        try {
            SoftWord soft = detector.detect(images.get(index));
            Header header = note(detector);
            StoredFile file = header.file();
            if (!file.fileId().equals(wanted.file.fileId())) {
                return;
            }
            String page = "page " + header.page();
            if (!file.codeId().equals(wanted.code.id())
                    || soft.length() != wanted.code.placement().page().pixels()
                    || file.dataPages() != wanted.file.dataPages()) {
                throw new PageDetector.UnreadableException(page + " was written with another scheme");
            }
            wanted.errors.addPilots(soft);
            Optional<Label> label = detector.label();
            label.ifPresent(anyLabel::set);
            byte[] bytes = codec.decode(soft, header.key());
            if (label.isEmpty() || label.get().checksum() != Checksums.crc32c(bytes, bytes.length)) {
                failed.put(index, header);
                throw new PageDetector.UnreadableException(page + " has too many errors");
            }
            wanted.partial.put(header.page(), bytes);
            codec.score(soft, bytes, header.key(), wanted.errors);
        } catch (PageDetector.UnreadableException e) {
            problems.put(index, e.getMessage());
        }
    }

    /** Counts the errors of pages that did not decode, where parity or another image has told what they hold. */
    private void scoreFailed(WantedFile wanted) throws IOException {
        PageDetector detector = new PageDetector(headerScheme);
        PageCodec codec = new PageCodec(wanted.code);
        for (Map.Entry<Integer, Header> page : failed.entrySet()) {
            Header header = page.getValue();
            Optional<byte[]> truth = wanted.partial.get(header.page());
            try {
                if (truth.isPresent()) {
                    SoftWord soft = detector.detect(images.get(page.getKey()));
                    codec.decode(soft, header.key());
                    codec.score(soft, truth.get(), header.key(), wanted.errors);
                }
            } catch (PageDetector.UnreadableException e) {
                problems.put(page.getKey(), e.getMessage());
            }
        }
    }

    private Recovery finish(WantedFile wanted, List<Integer> restored, Path out) throws IOException {
        Label label = anyLabel.get();
        List<Integer> lost = wanted.partial.lost();
        List<String> all = new ArrayList<>(problems());
        boolean complete =
                lost.isEmpty() && label != null && wanted.partial.sha256().equals(label.sha256());
        if (lost.isEmpty() && !complete) {
            all.add("Every page has the right checksum, but the file's SHA-256 is wrong.");
        }
        Path kept = complete ? out : wanted.partial.isEmpty() ? null : partialName(out);
        if (kept != null) {
            wanted.partial.moveTo(kept);
        }
        return new Recovery(
                complete,
                wanted.file,
                label == null ? null : label.fileName(),
                kept == null ? null : kept.toString(),
                wanted.code.pageBytes(),
                restored,
                lost,
                all,
                wanted.errors.summary());
    }

    /** An earlier attempt may have saved other pages, so its file stays. */
    private static Path partialName(Path out) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(
                        number -> out.resolveSibling(out.getFileName() + (number > 1 ? "." + number : "") + ".partial"))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    private List<String> problems() {
        return problems.entrySet().stream()
                .map(problem -> images.get(problem.getKey()).name() + ": " + problem.getValue() + ".")
                .toList();
    }

    private String filesSeen() {
        return filesSeen.entrySet().stream()
                .map(file -> file.getKey() + file.getValue())
                .collect(Collectors.joining(", "));
    }

    private InputException refuse(String message) {
        return new InputException(new Origin(folder.toString(), 0), message);
    }
}
