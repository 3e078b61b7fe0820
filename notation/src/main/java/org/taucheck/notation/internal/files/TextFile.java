package org.taucheck.notation.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;

/**
 * The text of a file, decoded as it was saved: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else
 * Windows-1252.
 *
 * @param text the characters, with their line ends as they are and no byte-order mark
 * @param charset the encoding that was found
 * @param marked whether the file starts with a byte-order mark
 */
public record TextFile(String text, Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    /**
     * Reads a file.
     *
     * @throws Fault if it cannot be read, or is not text
     */
    public static TextFile read(Path path) {
        try {
            return decode(Files.readAllBytes(path), path.toString());
        } catch (NoSuchFileException e) {
            throw Fault.of(path + ": there is no such file");
        } catch (AccessDeniedException e) {
            throw Fault.of(path + ": you have no permission to read this file");
        } catch (IOException e) {
            throw Fault.of(path + ": "
                    + (Files.isDirectory(path) ? "this is a folder, not a file" : "cannot read it: " + e.getMessage()));
        }
    }

    /**
     * Decodes the content of the file called {@code name}.
     *
     * @throws Fault if it is not text
     */
    public static TextFile decode(byte[] bytes, String name) {
        Charset charset = declaredBy(bytes);
        String text = strictly(bytes, charset);
        if (text == null && charset.equals(StandardCharsets.UTF_8) && !startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            charset = Charset.forName("windows-1252");
            text = strictly(bytes, charset);
        }
        if (text == null || text.indexOf(0) >= 0) {
            throw Fault.of(
                    name + ":1:1: this is not text in UTF-8, UTF-16 or Windows-1252; save it as plain text in UTF-8");
        }
        boolean marked = text.startsWith(MARK);
        return new TextFile(marked ? text.substring(1) : text, charset, marked);
    }

    /** Returns other text as this file would store it. */
    public byte[] encode(String newText) {
        return (marked ? MARK + newText : newText).getBytes(charset);
    }

    private static Charset declaredBy(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        // Unmarked UTF-16 shows itself by the zero half of each ASCII character.
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 4096); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] == zeros[1]) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** Reads a file as the source of formulae. */
    public static Source source(Path path) {
        return new Source(path.toString(), read(path).text(), path);
    }
}
