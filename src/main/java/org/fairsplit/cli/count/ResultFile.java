package org.fairsplit.cli.count;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;

/** A saved result: one JSON object however it is laid out, or the lines of a tally over several files. */
final class ResultFile {
    private static final int MOST_MEGABYTES = 100;

    private ResultFile() {}

    record Stated(Outcome outcome, Provenance provenance) {}

    /** Of several results, returns those whose file has the ballots' name. */
    static List<Stated> read(Path file, Path ballots) {
        String text = text(file);
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (lines.size() < 2 || !lines.stream().allMatch(line -> line.startsWith("{") && line.endsWith("}"))) {
            return List.of(stated(text));
        }
        String name = baseName(ballots.toString());
        List<Stated> matching = lines.stream()
                .map(ResultFile::stated)
                .filter(stated -> name.equals(
                        baseName(Objects.requireNonNullElse(stated.provenance().file(), name))))
                .toList();
        if (matching.isEmpty()) {
            throw new FormatException(
                    Message.verbatim("None of its " + lines.size() + " results is for a file named " + name + "."));
        }
        return matching;
    }

    private static Stated stated(String json) {
        return new Stated(ResultJson.read(json), ResultJson.provenance(json));
    }

    private static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Windows PowerShell saves redirected output as UTF-16, and Notepad may add a byte-order mark. */
    private static String text(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        } catch (NoSuchFileException e) {
            throw new FormatException(Message.verbatim("There is no such file."), e);
        } catch (IOException e) {
            throw new FormatException(Message.verbatim("The file cannot be read: " + e.getMessage()), e);
        }
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new FormatException(
                    Message.verbatim("The file is over " + MOST_MEGABYTES + " MB, so it is not a result."));
        }
        boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        String text = new String(bytes, wide ? UTF_16 : UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
