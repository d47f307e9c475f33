package org.fairsplit.imports.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Language;

/** A ZIP does not say which code page its names are in, so it is the one under which they match the projects. */
final class ArchiveCodePage {
    private static final String WESTERN = "IBM850";
    private static final List<String> OTHERS = List.of(
            WESTERN,
            "IBM852",
            "IBM437",
            "IBM857",
            "IBM775",
            "IBM866",
            "x-IBM737",
            "IBM862",
            "windows-1250",
            "windows-1252",
            "windows-1256",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "Big5");

    private final Language language;
    private final List<String> projectNames;

    ArchiveCodePage(Election election) {
        this.language = election.language();
        this.projectNames = election.projects().stream()
                .map(project -> Folding.key(project.name().main()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** That of the election's language comes first, and stands where the names tell nothing. */
    List<Charset> candidates() {
        return Stream.concat(Stream.of(language == Language.PL ? "IBM852" : WESTERN), OTHERS.stream())
                .distinct()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    /** @param readings the files' names under each candidate, in their order */
    Charset best(Map<Charset, List<String>> readings) {
        return readings.entrySet().stream()
                .max(Comparator.comparingInt(reading -> reading.getValue().stream()
                        .mapToInt(this::matchedLetters)
                        .sum()))
                .map(Map.Entry::getKey)
                .orElse(ISO_8859_1);
    }

    private int matchedLetters(String fileName) {
        String key = Folding.key(fileName);
        return projectNames.stream()
                .filter(key::contains)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
