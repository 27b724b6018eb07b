package org.holopage.storage.workflow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holopage.api.storage.StoredFile;
import org.holopage.storage.format.Checksums;
import org.holopage.storage.format.ParityPages;

/** A file that is being put together from its pages, under a hidden name. Safe for all threads. */
final class PartialFile implements AutoCloseable {
    private final StoredFile file;
    private final int pageBytes;
    private final Path path;
    private final FileChannel channel;
    private final BitSet known = new BitSet();
    private final SortedMap<Integer, byte[]> parity = new TreeMap<>();

    PartialFile(StoredFile file, int pageBytes, Path target) throws IOException {
        this.file = file;
        this.pageBytes = pageBytes;
        path = OutputFiles.createTemporary(target);
        channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Takes a page whose checksum is right. */
    synchronized void put(int page, byte[] bytes) throws IOException {
        if (page > file.dataPages()) {
            parity.put(page - file.dataPages() - 1, bytes);
            return;
        }
        long start = (page - 1L) * pageBytes;
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, (int) Math.min(pageBytes, file.length() - start));
        while (buffer.hasRemaining()) {
            channel.write(buffer, start + buffer.position());
        }
        known.set(page);
    }

    /** Returns the bytes of a data page, if they are known. */
    synchronized Optional<byte[]> get(int page) throws IOException {
        return known.get(page) ? Optional.of(readPage(channel, page, pageBytes)) : Optional.empty();
    }

    synchronized List<Integer> lost() {
        return IntStream.rangeClosed(1, file.dataPages())
                .filter(page -> !known.get(page))
                .boxed()
                .toList();
    }

    /** Restores the lost pages if there are enough parity pages, and returns those restored. */
    synchronized List<Integer> restore() throws IOException {
        List<Integer> lost = lost();
        if (lost.isEmpty() || lost.size() > parity.size() || file.dataPages() > ParityPages.MAX_DATA_PAGES) {
            return List.of();
        }
        while (parity.size() > lost.size()) {
            parity.remove(parity.lastKey());
        }
        for (int page : known.stream().toArray()) {
            byte[] bytes = readPage(channel, page, pageBytes);
            parity.forEach((index, sum) -> ParityPages.add(page, bytes, index, sum));
        }
        List<byte[]> solved = ParityPages.solve(lost, parity);
        for (int i = 0; i < lost.size(); i++) {
            put(lost.get(i), solved.get(i));
        }
        return lost;
    }

    /** Returns a page of a file, counted from 1, with zeros past the end. */
    static byte[] readPage(FileChannel file, int page, int pageBytes) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(pageBytes);
        for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
            read = file.read(bytes, (page - 1L) * pageBytes + bytes.position());
        }
        return bytes.array();
    }

    synchronized boolean isEmpty() {
        return known.isEmpty();
    }

    String sha256() throws IOException {
        return Checksums.sha256(path);
    }

    /** Gives the file its full length, with zeros for what is lost, and its name. */
    void moveTo(Path target) throws IOException {
        if (channel.size() < file.length()) {
            channel.write(ByteBuffer.allocate(1), file.length() - 1);
        }
        channel.close();
        OutputFiles.rename(path, target);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(path);
    }
}
