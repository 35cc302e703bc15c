package dev.whirl.tables;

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
import java.util.stream.IntStream;

/** The bytes of a file, whose kind is told by its content and not by its name. */
public record InputFile(String name, byte[] bytes) {
    private static final int MAX_BYTES = 16 << 20;

    public static InputFile read(Path file) throws FormatException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new FormatException(name, "it is a folder");
        }
        // Opening a pipe waits for its writer, and a device may never end.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FormatException(name, "it is not a regular file, but a pipe, a socket or a device");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new FormatException(name, "there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new FormatException(name, "permission is denied", e);
        } catch (IOException e) {
            throw new FormatException(name, "it cannot be read: " + e.getMessage(), e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new FormatException(name, "it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        if (bytes.length == 0) {
            throw new FormatException(name, "the file is empty");
        }
        return new InputFile(name, bytes);
    }

    public boolean isWorkbook() {
        return isXls() || isZip();
    }

    boolean isXls() {
        return startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /** Takes UTF-8, UTF-16 with or without a mark, and else Windows-1252. */
    public String text() throws FormatException {
        String text;
        if (startsWith(0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (startsWith(0xFE, 0xFF) || startsWith(0)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException e) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        int line = 1;
        for (int i = 0; i < text.length(); i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
            if (text.charAt(i) < '\t') {
                throw new FormatException(name + ": line " + line, "this is binary data, neither text nor a workbook");
            }
        }
        // Old DOS programs end a text with Ctrl-Z.
        return text.replace("\uFEFF", "").replace("\u001A", "");
    }

    private boolean startsWith(int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
    }
}
