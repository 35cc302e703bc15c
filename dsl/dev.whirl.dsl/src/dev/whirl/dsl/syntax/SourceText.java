package dev.whirl.dsl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The text of a file, and how it was encoded, so that it can be written back the same way. */
public record SourceText(String text, Charset charset, boolean byteOrderMark) {
    /** Well above any real design or solver input. */
    public static final long MAX_BYTES = 16L << 20;

    private static final String MARK = "\uFEFF";

    /**
     * Reads a file.
     *
     * @throws IOException with a message that a user can act on
     */
    public static SourceText read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        // Opening a pipe waits for its writer, and a device may never end.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file, but a pipe, a socket or a device");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((int) MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new IOException("there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new IOException("permission is denied", e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        SourceText source = decode(bytes);
        if (source.text.indexOf(0) >= 0) {
            throw new IOException("it is not a text file");
        }
        return source;
    }

    /** Takes UTF-8, UTF-16 with or without a mark, and else Windows-1252, whose ±, ° and µ are not valid UTF-8. */
    public static SourceText decode(byte[] bytes) {
        Charset charset = UTF_8;
        if (bytes.length >= 2
                && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0))) {
            charset = StandardCharsets.UTF_16LE;
        } else if (bytes.length >= 2
                && ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0))) {
            charset = StandardCharsets.UTF_16BE;
        }
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return new SourceText(text.startsWith(MARK) ? text.substring(1) : text, charset, text.startsWith(MARK));
        } catch (CharacterCodingException e) {
            Charset windows = Charset.forName("windows-1252");
            String text = new String(bytes, windows);
            // Five bytes have no character there. Latin-1 keeps them, so that they survive being written back.
            return text.contains("\uFFFD")
                    ? new SourceText(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false)
                    : new SourceText(text, windows, false);
        }
    }

    /** Another text in this one's encoding. */
    public byte[] encode(String other) {
        return (byteOrderMark ? MARK + other : other).getBytes(charset);
    }
}
