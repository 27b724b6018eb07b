package org.holopage.storage.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.holopage.api.channel.Channel;
import org.holopage.api.channel.Page;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.code.Decoder;
import org.holopage.api.code.Outcome;
import org.holopage.api.data.Bits;
import org.holopage.api.input.InputException;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Context;
import org.holopage.api.scheme.Interleaver;
import org.holopage.api.scheme.Placement;
import org.holopage.api.scheme.Scheme;
import org.holopage.api.storage.Modulator;
import org.holopage.api.storage.PageStore;
import org.holopage.api.storage.Recovery;
import org.holopage.api.storage.StoredFile;
import org.holopage.memoryless.gaussian.GaussianChannel;
import org.holopage.storage.format.Checksums;
import org.holopage.storage.format.Header;
import org.holopage.storage.format.HeaderFrame;
import org.holopage.storage.format.Label;
import org.holopage.storage.format.PageCode;
import org.holopage.storage.format.PageCodec;
import org.holopage.storage.format.PageDetector;
import org.holopage.storage.format.PageLayout;
import org.holopage.storage.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages whose headers lie, though their checksums are right. They have no noise, so the decoder need do nothing. */
class FileReadingTest {
    private static final int SIDE = PageLayout.MIN_SIDE;

    private final Context context = new Context() {
        @Override
        public <T> T create(Choice<T> choice) {
            Decoder idle = matrix -> word -> new Outcome(true, 0);
            return choice.kind().type().cast(idle);
        }

        @Override
        public Channel channel() {
            Page page = new Page(SIDE, SIDE, new RegionMap(SIDE * SIDE, 1, pixel -> 0));
            return GaussianChannel.on(page, List.of(0.0), OptionalDouble.empty());
        }
    };
    private final Scheme scheme = HeaderFrame.scheme(context);
    private final Interleaver oneFrame = (page, format) -> new Placement(page, new int[][] {
        IntStream.range(0, page.pixels())
                .filter(pixel -> !page.reserved().get(pixel))
                .limit(format.length())
                .toArray()
    });
    private final PageCode code = PageCode.of(new PageStore.Coding("small", scheme, oneFrame), context);
    private final byte[] content = new byte[code.pageBytes() + 7];
    private final Path folder;
    private final Path pages;
    private final StoredFile file;
    private final Label label;

    FileReadingTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        pages = folder.resolve("pages");
        new Random(1).nextBytes(content);
        Path source = Files.write(folder.resolve("source"), content);
        file = new FileWriting(source, code, scheme, 1, Modulator.PIXEL_MATCHED)
                .writeTo(new PageStore.Folder(pages, false));
        label = new Label(Checksums.sha256(source), Checksums.crc32c(content, code.pageBytes()), "small", "source");
    }

    private Recovery readWithFirstHeader(Header header, Path out) throws IOException {
        Bits page = new PageCodec(code).render(Arrays.copyOf(content, code.pageBytes()), header.key());
        new HeaderFrame(scheme).write(header, label, code.layout(), page);
        OutputFiles.writePng(pages.resolve(OutputFiles.pageName(1)), GreyImage.toImage(page, SIDE));
        return new FileReading(
                        pages,
                        () -> new PageDetector(scheme, List.of()),
                        new PageStore.ReadOptions(Optional.empty(), true, Optional.empty()))
                .readTo(out, List.of(() -> code));
    }

    @ParameterizedTest
    @ValueSource(ints = {Header.MAX_DATA_PAGES + 1, Integer.MAX_VALUE})
    void aPageThatDeclaresAHugeFileIsLeftOut(int dataPages) throws IOException {
        long length = (long) dataPages * code.pageBytes();
        StoredFile huge = new StoredFile(Header.FORMAT, file.fileId(), length, dataPages, 0, file.codeId());

        Recovery recovery = readWithFirstHeader(new Header(huge, 1), folder.resolve("back"));

        assertThat(recovery.problems()).singleElement().asString().contains("the limit is 16777216 pages");
        assertThat(recovery.restoredPages()).containsExactly(1);
        assertThat(folder.resolve("back")).hasBinaryContent(content);
    }

    @Test
    void aChangedHeaderGivesTheTrueFileOrNone() throws IOException {
        Random random = new Random(1);
        int complete = 0;
        for (int round = 0; round < 56; round++) {
            byte[] bytes = new Header(file, 1).toBytes();
            int checked = Header.BYTES - 4;
            bytes[round % checked] ^= (byte) (1 + random.nextInt(round < checked ? 3 : 255));
            ByteBuffer.wrap(bytes).putInt(checked, Checksums.crc32c(bytes, checked));
            Path out = folder.resolve("back" + round);
            try {
                Recovery recovery = readWithFirstHeader(Header.of(bytes).orElseThrow(), out);
                if (recovery.complete()) {
                    assertThat(out).hasBinaryContent(content);
                    complete++;
                } else {
                    assertThat(recovery.problems().size() + recovery.lostPages().size())
                            .isPositive();
                    assertThat(out).doesNotExist();
                }
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("several files");
                assertThat(out).doesNotExist();
            }
        }
        assertThat(complete).isBetween(1, 55);
    }
}
