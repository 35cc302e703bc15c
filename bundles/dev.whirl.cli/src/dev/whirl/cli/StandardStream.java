package dev.whirl.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;

/** Standard output or error. Text for a person suits the console's encoding, and data for a program is UTF-8. */
final class StandardStream extends PrintWriter {
    private final PrintWriter data;
    private final Predicate<String> canShow;

    private StandardStream(Writer text, Writer data, Predicate<String> canShow) {
        super(text, true);
        this.data = new PrintWriter(data);
        this.canShow = canShow;
    }

    /** For a caller that takes any character. */
    static StandardStream of(Writer writer) {
        return new StandardStream(writer, writer, unused -> true);
    }

    /**
     * For one of the process's own streams.
     *
     * @param name stdout or stderr, as in the names of Java's properties
     * @param attached whether a person is at a terminal
     */
    static StandardStream of(OutputStream bytes, String name, Properties system, boolean attached) {
        Writer data = new OutputStreamWriter(bytes, UTF_8);
        Optional<Charset> console = consoleEncoding(name, system, attached);
        if (console.isPresent()) {
            Charset charset = console.get();
            return new StandardStream(
                    new OutputStreamWriter(bytes, charset),
                    data,
                    text -> charset.newEncoder().canEncode(text));
        }
        // On Windows the reader of a pipe, such as more or PowerShell, decodes it in a code page that is not known
        // here.
        boolean windows = system.getProperty("os.name", "").startsWith("Windows");
        return new StandardStream(data, data, text -> !windows || !Spelling.isSymbol(text));
    }

    /**
     * Empty for a file or a pipe. Java 17 sets sun.stdout.encoding for a console alone. From Java 19 on stdout.encoding
     * is always set, and is the native encoding where there is no console.
     */
    private static Optional<Charset> consoleEncoding(String name, Properties system, boolean attached) {
        String encoding = system.getProperty(name + ".encoding");
        if (encoding == null || (!attached && encoding.equals(system.getProperty("native.encoding")))) {
            encoding = system.getProperty("sun." + name + ".encoding");
        }
        if (encoding == null) {
            return Optional.empty();
        }
        try {
            Charset charset = encoding.equals("cp65001") ? UTF_8 : Charset.forName(encoding);
            return Optional.of(charset.canEncode() ? charset : US_ASCII);
        } catch (IllegalArgumentException e) {
            return Optional.of(US_ASCII);
        }
    }

    /** The text as it will be shown, for a caller that aligns columns. */
    String spell(String text) {
        return Spelling.of(text, canShow);
    }

    /** Prints JSON or an export, which no console changes. */
    void printData(String text) {
        flush();
        data.print(text);
        if (data.checkError()) {
            setError();
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        String shown = spell(text.substring(offset, offset + length));
        super.write(shown, 0, shown.length());
    }

    @Override
    public void write(char[] text, int offset, int length) {
        write(new String(text, offset, length));
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }
}
