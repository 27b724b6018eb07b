package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holopage.api.data.Precision;
import org.holopage.api.data.SoftWord;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.storage.ImageSize;
import org.holopage.api.storage.PageStore;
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
import org.holopage.vhm.registration.Warp;

/** Recovers one file from a folder of images. It holds a page for each thread, and the parity pages. */
final class FileReading {
    /** Passes go on only while they decode more frames, so few pages need this many. */
    private static final int MOST_PASSES = 12;

    private final Path folder;
    private final List<ImageFile> images;
    private final Supplier<PageDetector> detectors;
    private final PageStore.ReadOptions options;
    private final Optional<String> wantedId;

    /** By the index of their image. */
    private final Map<Integer, String> problems = new ConcurrentSkipListMap<>();

    private final Map<Integer, Recovery.Image> found = new ConcurrentSkipListMap<>();

    /** Pages that were there and did not decode, by the index of their image. */
    private final Map<Integer, Header> failed = new ConcurrentSkipListMap<>();

    /** Each file that a header names, with its name if that could be read. */
    private final Map<String, String> filesSeen = new ConcurrentSkipListMap<>();

    private final AtomicReference<Label> anyLabel = new AtomicReference<>();

    /** The file to recover, once a header has told of it. */
    private record WantedFile(StoredFile file, PageCode code, RegionErrors errors, PartialFile partial) {}

    FileReading(Path folder, Supplier<PageDetector> detectors, PageStore.ReadOptions options) {
        this.folder = folder;
        this.detectors = detectors;
        this.options = options;
        wantedId = options.fileId().map(id -> id.strip().toLowerCase(Locale.ROOT));
        images = ImageFile.in(folder);
    }

    /** Reads the file with whichever of the codes wrote it. They are built one by one, as far as needed. */
    Recovery readTo(Path out, List<Supplier<PageCode>> codes) throws IOException {
        OutputFiles.prepare(out, images.stream().map(ImageFile::path).toList());
        PageDetector finder = detectors.get();
        Optional<FirstPage> first = find(codes, finder);
        if (first.isEmpty()) {
            return new Recovery(
                    false,
                    null,
                    null,
                    null,
                    0,
                    List.of(),
                    List.of(),
                    problems(),
                    List.of(),
                    List.copyOf(found.values()));
        }
        PageCode code = first.get().code();
        try (PartialFile partial = new PartialFile(first.get().file(), code.pageBytes(), out)) {
            WantedFile wanted = new WantedFile(first.get().file(), code, new RegionErrors(code), partial);
            int start = first.get().index();
            ImageSize size = finder.image().orElseThrow().size();
            read(start, true, finder, new PageCodec(code), wanted);
            int[] rest = IntStream.range(0, images.size())
                    .filter(index -> index != start && !problems.containsKey(index))
                    .toArray();
            Queue<PageDetector> spare = new ConcurrentLinkedQueue<>(List.of(finder));
            PageThreads.run(rest.length, code.layout().size(), size, () -> {
                PageDetector detector = Objects.requireNonNullElseGet(spare.poll(), detectors);
                PageCodec codec = new PageCodec(code);
                return index -> read(rest[index], false, detector, codec, wanted);
            });
            if (wantedId.isEmpty() && filesSeen.size() > 1) {
                throw refuse("holds pages of several files: " + filesSeen() + ". Choose one with --id.");
            }
            List<Integer> restored = partial.restore();
            scoreFailed(wanted, finder);
            return finish(wanted, restored, out);
        }
    }

    private record FirstPage(StoredFile file, PageCode code, int index) {}

    /** Looks for the first page of the wanted file that one of the codes can read. */
    private Optional<FirstPage> find(List<Supplier<PageCode>> makers, PageDetector detector) {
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
                        return Optional.of(new FirstPage(file, codes.get(i), index));
                    }
                }
                unknownCode = Optional.of(detector.label()
                                .map(label -> "'" + label.scheme() + "' ")
                                .orElse("") + "(code " + file.codeId() + ")");
            } catch (PageDetector.UnreadableException e) {
                problems.put(index, e.getMessage());
                tell(index, detector, 0, Optional.empty());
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

    /** {@code detected} tells that the detector holds the image already. */
    private void read(int index, boolean detected, PageDetector detector, PageCodec codec, WantedFile wanted)
            throws IOException {
        int passes = 0;
        Optional<Supplier<CaptureReports.Known>> content = Optional.empty();
        try {
            SoftWord soft = detected ? detector.soft() : detector.detect(images.get(index));
            Header header = note(detector);
            StoredFile file = header.file();
            if (file.fileId().equals(wanted.file.fileId())) {
                String page = "page " + header.page();
                if (!file.codeId().equals(wanted.code.id())
                        || !detector.layout().size().equals(wanted.code.layout().size())
                        || file.dataPages() != wanted.file.dataPages()) {
                    throw new PageDetector.UnreadableException(page + " was written with another scheme");
                }
                wanted.errors.addPilots(soft);
                detector.label().ifPresent(anyLabel::set);
                Decoded decoded = decode(soft, header, detector, codec);
                passes = decoded.passes();
                if (decoded.bytes().isEmpty()) {
                    failed.put(index, header);
                    throw new PageDetector.UnreadableException(page + " has too many errors: " + detector.trouble());
                }
                byte[] bytes = decoded.bytes().get();
                wanted.partial.put(header.page(), bytes);
                codec.score(soft, bytes, header.key(), wanted.errors);
                content =
                        Optional.of(() -> CaptureReports.Known.dataOf(wanted.code, codec.render(bytes, header.key())));
            }
        } catch (PageDetector.UnreadableException e) {
            problems.put(index, e.getMessage());
        }
        tell(index, detector, passes, content);
    }

    /** A page's bytes, if their checksum is right. */
    private record Decoded(Optional<byte[]> bytes, int passes) {}

    /** Later passes work on a copy of the soft values, so that the raw BER stays that of the first. */
    private Decoded decode(SoftWord soft, Header header, PageDetector detector, PageCodec codec) {
        Predicate<byte[]> isRight = bytes -> detector.label()
                .filter(label -> label.checksum() == Checksums.crc32c(bytes, bytes.length))
                .isPresent();
        Optional<byte[]> bytes = Optional.of(codec.decode(soft, header.key())).filter(isRight);
        int passes = 1;
        if (bytes.isEmpty() && options.secondPass() && detector.label().isPresent()) {
            SoftWord copy = new SoftWord(soft.length(), Precision.FLOAT);
            soft.copyTo(0, copy, 0, soft.length());
            int before = Integer.MAX_VALUE;
            while (bytes.isEmpty()
                    && codec.failedFrames() > 0
                    && codec.failedFrames() < before
                    && passes < MOST_PASSES) {
                before = codec.failedFrames();
                bytes = Optional.of(codec.decodeAgain(detector.reader(), copy, header.key()))
                        .filter(isRight);
                passes++;
            }
        }
        return new Decoded(bytes, passes);
    }

    /** Notes how the page lies in the image last detected, and reports on it if that was asked for. */
    private void tell(int index, PageDetector detector, int passes, Optional<Supplier<CaptureReports.Known>> content) {
        ImageFile file = images.get(index);
        Optional<Warp> warp = detector.warp();
        warp.ifPresent(page -> found.put(
                index, new Recovery.Image(file.name(), page.scale(), page.degrees(), page.isMirrored(), passes)));
        Optional<String> problem = Optional.ofNullable(problems.get(index));
        options.reports()
                .ifPresent(reports -> detector.image()
                        .map(image -> warp.isEmpty()
                                ? CaptureReports.withoutPage(file, image, problem.orElseThrow())
                                : CaptureReports.of(
                                        file,
                                        image,
                                        warp.get(),
                                        content.map(Supplier::get)
                                                .orElseGet(() -> CaptureReports.Known.pilotsOf(detector.layout())),
                                        detector.reader().equalised(),
                                        detector.soft().floats(),
                                        problem))
                        .ifPresent(reports));
    }

    /** Counts the errors of pages that did not decode, where parity or another image has told what they hold. */
    private void scoreFailed(WantedFile wanted, PageDetector detector) throws IOException {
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
                wanted.errors.summary(),
                List.copyOf(found.values()));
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
