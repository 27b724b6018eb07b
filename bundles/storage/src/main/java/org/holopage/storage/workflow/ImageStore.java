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
import org.holopage.api.channel.Page;
import org.holopage.api.data.Bits;
import org.holopage.api.data.RandomStream;
import org.holopage.api.input.InputException;
import org.holopage.api.input.Origin;
import org.holopage.api.part.Context;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.NoiseMap;
import org.holopage.api.storage.PageHeader;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.Recovery;
import org.holopage.api.storage.StoredFile;
import org.holopage.storage.format.HeaderFrame;
import org.holopage.storage.format.PageCode;
import org.holopage.storage.format.PageDetector;
import org.holopage.storage.image.GreyImage;
import org.holopage.storage.image.ImageFile;
import org.osgi.service.component.annotations.Component;

/** The service behind the commands write, expose, read and map. */
@Component(service = PageStore.class)
public final class ImageStore implements PageStore {

    @Override
    public StoredFile write(Path file, Folder out, Context context, Optional<Coding> coding, int parityPages)
            throws IOException {
        PageCode code = coding.map(own -> PageCode.of(own, context)).orElseGet(() -> PageCode.standard(context));
        return new FileWriting(file, code, HeaderFrame.scheme(context), parityPages).writeTo(out);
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
        written(images.get(0), page);
        List<Path> inputs = images.stream().map(ImageFile::path).toList();
        if (Files.exists(out.path()) && Files.isSameFile(pages, out.path())) {
            throw new InputException(new Origin(pages.toString(), 0), "holds the input. Give another --out.");
        }
        OutputFiles.prepare(out, names, inputs);
        PageThreads.run(images.size(), page.pixels(), () -> index -> {
            ImageFile image = images.get(index);
            float[] grey = exposure.channel()
                    .photograph(written(image, page), exposure.level(), RandomStream.of(exposure.seed(), index));
            OutputFiles.writePng(
                    out.path().resolve(image.stem() + ".png"),
                    new GreyImage(page.width(), page.height(), grey).toImage(exposure.bits()));
        });
        return images.size();
    }

    private static Bits written(ImageFile file, Page page) {
        GreyImage image = file.require();
        if (image.width() != page.width() || image.height() != page.height()) {
            throw file.refuse("has " + image.size() + " pixels, and the channel's page " + page.width() + " x "
                    + page.height() + ". Give --study a channel of the image's size.");
        }
        return file.requireBits(image);
    }

    @Override
    public List<PageHeader> headers(Path pages, Context context) throws IOException {
        List<ImageFile> images = ImageFile.in(pages);
        Scheme scheme = HeaderFrame.scheme(context);
        PageHeader[] headers = new PageHeader[images.size()];
        PageThreads.run(images.size(), PageCode.DEFAULT_SIDE * PageCode.DEFAULT_SIDE, () -> {
            PageDetector detector = new PageDetector(scheme);
            return index -> headers[index] = detector.list(images.get(index));
        });
        return List.of(headers);
    }

    @Override
    public Recovery read(Path pages, Path out, Context context, Optional<Coding> coding, Optional<String> fileId)
            throws IOException {
        List<Supplier<PageCode>> codes = new ArrayList<>();
        coding.ifPresent(own -> codes.add(() -> PageCode.of(own, context)));
        codes.add(() -> PageCode.standard(context));
        return new FileReading(pages, HeaderFrame.scheme(context), fileId).readTo(out, codes);
    }

    @Override
    public NoiseMap map(Path written, Path captured, Path out, int cell) throws IOException {
        return SnrMeasurement.run(written, captured, out, cell);
    }
}
