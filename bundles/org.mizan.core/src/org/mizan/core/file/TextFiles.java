package org.mizan.core.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;

/** The one place where users' text files are read and decoded. */
public final class TextFiles {

    private static final Messages MESSAGES = Messages.of(TextFiles.class);
    private static final int MOST_MEGABYTES = 16;
    private static final Pattern ARABIC_WORD = Pattern.compile("[\\u0621-\\u06FF]{3}");

    private TextFiles() {}

    /** The text without its byte-order mark; a {@link ModelException} says why it cannot be read. */
    public static String read(Path path) {
        if (Files.isDirectory(path)) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("file.folder"));
        }
        int limit = MOST_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw ModelException.badInput(Location.FILE, MESSAGES.text("file.large", MOST_MEGABYTES));
            }
            return decode(bytes);
        } catch (IOException fault) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("file.unreadable", reason(fault)))
                    .causedBy(fault);
        }
    }

    /** Why reading or writing failed, and what to do, as a sentence. */
    public static Text reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return MESSAGES.text("io.missing");
        }
        if (fault instanceof AccessDeniedException) {
            return MESSAGES.text("io.denied");
        }
        String said = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return MESSAGES.text("io.other", said == null ? fault.getClass().getSimpleName() : said);
    }

    /** Drops the spaces and invisible direction marks that right-to-left editors leave around a name. */
    public static String trim(String name) {
        int start = 0;
        int end = name.length();
        while (start < end && isPadding(name.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return Character.isSpaceChar(c) || Character.isWhitespace(c) || Character.getType(c) == Character.FORMAT;
    }

    static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0 && bytes[1] != 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        if (Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8))) {
            return StandardCharsets.UTF_8;
        }
        // The two code pages agree on digits and on ° ² ³ · µ, so a wrong guess can spoil a title but no number.
        Charset arabic = Charset.forName("windows-1256");
        return ARABIC_WORD.matcher(new String(bytes, arabic)).find() ? arabic : Charset.forName("windows-1252");
    }
}
