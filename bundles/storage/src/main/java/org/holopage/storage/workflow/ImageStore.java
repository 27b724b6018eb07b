package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holopage.api.channel.Page;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.part.Context;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.ImageSize;
import org.holopage.api.storage.Modulator;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageHeader;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.Recovery;
import org.holopage.api.storage.StoredFile;
import org.holopage.storage.bench.ModulatorImage;
import org.holopage.storage.bench.SimulatedCamera;
import org.holopage.storage.format.HeaderFrame;
import org.holopage.storage.format.PageCode;
import org.holopage.storage.format.PageDetector;
import org.holopage.storage.format.PageLayout;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;
import org.osgi.service.component.annotations.Component;

/** The service behind the commands write, expose, read and map. */
@Component(service = PageStore.class)
public final class ImageStore implements PageStore {
    private static final ImageSize DEFAULT_PAGE = new ImageSize(PageCode.DEFAULT_SIDE, PageCode.DEFAULT_SIDE);

    @Override
    public StoredFile write(
            Path file, Folder out, Context context, Optional<Coding> coding, int parityPages, Modulator modulator)
            throws IOException {
        PageCode code = coding.map(own -> PageCode.of(own, context)).orElseGet(() -> PageCode.standard(context));
        return new FileWriting(file, code, HeaderFrame.scheme(context), parityPages, modulator).writeTo(out);
    }

    @Override
    public int expose(Path pages, Folder out, Exposure exposure) throws IOException {
        Page page = exposure.channel()
                .page()
                .orElseThrow(
                        () -> new InputException("this channel has no page to expose. Give the study one that has."));
        List<ImageFile> images = ImageFile.in(pages);
        Set<String> names = new HashSet<>();
        for (ImageFile image : images) {
            if (!names.add(image.stem() + ".png")) {
                throw image.refuse("differs from another image only in its ending. Rename one.");
            }
        }
        // The first image shows most mistakes, and old pages should not go before it has passed.
        ImageSize size = new ImageSize(page.width(), page.height());
        written(images.get(0), size);
        Optional<SimulatedCamera> camera =
                exposure.camera().map(view -> new SimulatedCamera(view, size, exposure.seed()));
        List<Path> inputs = images.stream().map(ImageFile::path).toList();
        if (Files.exists(out.path()) && Files.isSameFile(pages, out.path())) {
            throw new InputException(new Origin(pages.toString(), 0), "holds the input. Give another --out.");
        }
        OutputFiles.prepare(out, names, inputs);
        PageThreads.run(images.size(), size, camera.map(SimulatedCamera::size).orElse(size), () -> index -> {
            ImageFile image = images.get(index);
            Bits written = written(image, size);
            RandomStream random = RandomStream.of(exposure.seed(), index);
            float[] grey = exposure.channel().photograph(written, exposure.level(), random);
            GreyImage seen = camera.map(any -> any.see(grey, written, random))
                    .orElseGet(() -> new GreyImage(size.width(), size.height(), grey));
            OutputFiles.writePng(out.path().resolve(image.stem() + ".png"), seen.toImage(exposure.bits()));
        });
        return images.size();
    }

    private static Bits written(ImageFile file, ImageSize page) {
        GreyImage image = file.require();
        ModulatorImage shown = new ModulatorImage(file.requireBits(image), image.size());
        ModulatorImage written = image.size().equals(page) ? shown : shown.page();
        if (!written.size().equals(page)) {
            throw file.refuse("has " + image.size() + " pixels"
                    + (written.size().equals(image.size()) ? "" : " that show a page of " + written.size())
                    + ", and the channel's page " + page + ". Give --study a channel of the image's size.");
        }
        return written.lit();
    }

    /** Detectors look for the study's page, and for that of the format's own code. */
    private static Supplier<PageDetector> detectors(Context context) {
        Scheme header = HeaderFrame.scheme(context);
        List<ImageSize> sizes = Stream.concat(
                        context.channel().page().map(page -> new ImageSize(page.width(), page.height())).stream(),
                        Stream.of(DEFAULT_PAGE))
                .filter(size -> Math.min(size.width(), size.height()) >= PageLayout.MIN_SIDE)
                .distinct()
                .toList();
        return () -> new PageDetector(header, sizes);
    }

    @Override
    public List<PageHeader> headers(Path pages, Context context) throws IOException {
        List<ImageFile> images = ImageFile.in(pages);
        Supplier<PageDetector> detectors = detectors(context);
        PageHeader[] headers = new PageHeader[images.size()];
        PageThreads.run(images.size(), DEFAULT_PAGE, DEFAULT_PAGE, () -> {
            PageDetector detector = detectors.get();
            return index -> headers[index] = detector.list(images.get(index));
        });
        return List.of(headers);
    }

    @Override
    public Recovery readWith(Path pages, Path out, Context context, Optional<Coding> coding, ReadOptions options)
            throws IOException {
        List<Supplier<PageCode>> codes = new ArrayList<>();
        coding.ifPresent(own -> codes.add(() -> PageCode.of(own, context)));
        codes.add(() -> PageCode.standard(context));
        return new FileReading(pages, detectors(context), options).readTo(out, codes);
    }

    @Override
    public NoiseMap map(Path written, Path captured, Path out, MapOptions options) throws IOException {
        return new PageMapping(options).run(written, captured, out);
    }
}
