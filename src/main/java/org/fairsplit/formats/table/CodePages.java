package org.fairsplit.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;

/**
 * Picks the Windows code page under which a file's words look like words, and asks when several do. A statistical
 * detector always names a winner, which on a short list of names is a silent guess.
 */
public final class CodePages {
    private static final int MOST_WORDS = 3_000;
    private static final int LONGEST_WORD = 200;
    private static final String WESTERN = "windows-1252";
    private static final String PUNCTUATION = "\u00A0\u00AD€£¥§©®™°±·×«»‘’‚“”„–—…•№،؛؟、。，：；（）「」・ー！？\u3000";

    /** @param alphabets for Latin script, each language's letters beyond ASCII; otherwise one pattern for a word */
    private record Page(String name, Message label, boolean latin, String alphabets) {}

    private record Reading(Page page, List<String> words) {}

    private static final List<Page> PAGES = List.of(
            new Page(
                    WESTERN,
                    Message.of("codePage.western"),
                    true,
                    "àâçéèêëîïôùûüœ áéíóúüñºª äöüßé àèéìòù áàâãçéêíóôõúºª àçéèíïóòúü åäöé æøåé áðéíóúýþæö õäöüšž"),
            new Page(
                    "windows-1250",
                    Message.of("codePage.central"),
                    true,
                    "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž áéíóöőúüű čćđšž ăâîşţ"),
            new Page("windows-1256", Message.of("codePage.arabic"), false, "[\\p{InArabic}]+"),
            new Page("windows-1251", Message.of("codePage.cyrillic"), false, "[а-яёіїєґўА-ЯЁІЇЄҐЎ]+"),
            new Page("windows-1254", Message.of("codePage.turkish"), true, "çğıöşüâîû\u0307"),
            new Page("windows-1257", Message.of("codePage.baltic"), true, "ąčęėįšųūž āčēģīķļņšūž"),
            new Page("windows-1253", Message.of("codePage.greek"), false, "\\p{IsGreek}+"),
            new Page("windows-1255", Message.of("codePage.hebrew"), false, "[א-ת]+"),
            new Page("GBK", Message.of("codePage.simplifiedChinese"), false, "\\p{IsHan}+"),
            new Page("Big5", Message.of("codePage.traditionalChinese"), false, "\\p{IsHan}+"),
            new Page(
                    "windows-31j",
                    Message.of("codePage.japanese"),
                    false,
                    "[\\p{IsHan}\\p{InHiragana}\\p{InKatakana}]+"),
            new Page("x-windows-949", Message.of("codePage.korean"), false, "\\p{IsHangul}+"));

    /** Offered in a question, and never taken without one. */
    private static final List<Page> OLDER_PAGES = List.of(
            new Page(
                    "x-MacRoman",
                    Message.of("codePage.westernMac"),
                    true,
                    PAGES.get(0).alphabets()),
            new Page(
                    "IBM850",
                    Message.of("codePage.westernDos"),
                    true,
                    PAGES.get(0).alphabets()),
            new Page(
                    "ISO-8859-15",
                    Message.of("codePage.westernIso"),
                    true,
                    PAGES.get(0).alphabets()),
            new Page(
                    "ISO-8859-2",
                    Message.of("codePage.centralIso"),
                    true,
                    PAGES.get(1).alphabets()),
            new Page(
                    "IBM852",
                    Message.of("codePage.centralDos"),
                    true,
                    PAGES.get(1).alphabets()),
            new Page(
                    "x-MacCentralEurope",
                    Message.of("codePage.centralMac"),
                    true,
                    PAGES.get(1).alphabets()),
            new Page(
                    "ISO-8859-6",
                    Message.of("codePage.arabicIso"),
                    false,
                    PAGES.get(2).alphabets()));

    /** Bytes that are common letters on a Mac or under DOS, and rare signs under Windows. */
    private static final Pattern OLDER_LETTER =
            Pattern.compile("[\\x81-\\x84\\x86-\\x90\\x95\\x98\\x9A\\x9B\\x9D-\\x9F]|[a-z][\\x96\\x97\\xA0][a-z]");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern ODD_CASE = Pattern.compile("\\p{Ll}[\\p{Lu}&&[^A-Z]]|\\p{Lu}{2}[\\p{Ll}&&[^a-zßºª]]");
    private static final Pattern SYMBOL_IN_PLACE = Pattern.compile("m[²³]|^[¿¡]|(?<!\\p{L})[½¼¾](?!\\p{L})");
    private static final Pattern SYMBOL_IN_WORD =
            Pattern.compile("[£¥§©®±×«]\\p{L}(?<!«.)|\\p{L}[£¥§±×]|\\p{L}[«»]\\p{L}");

    private CodePages() {}

    public static Map<String, Message> regions() {
        Map<String, Message> regions = new LinkedHashMap<>();
        allPages().forEach(page -> regions.put(page.name(), page.label()));
        return regions;
    }

    /** {@link #regions} in English. */
    public static Map<String, String> labels() {
        Map<String, String> labels = new LinkedHashMap<>();
        regions().forEach((name, region) -> labels.put(name, region.english()));
        return labels;
    }

    /** Different runs of bytes between ASCII spaces, digits and punctuation that hold a byte above 127. */
    static List<byte[]> wordsBeyondAscii(Path file) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean beyond = false;
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read; words.size() < MOST_WORDS && (read = in.read(block)) > 0; ) {
                for (int i = 0; i < read; i++) {
                    int c = block[i] & 0xFF;
                    if (c < '@') {
                        if (beyond) {
                            words.add(word.toString());
                        }
                        word.setLength(0);
                        beyond = false;
                    } else if (word.length() < LONGEST_WORD) {
                        word.append((char) c);
                        beyond |= c > 127;
                    }
                }
            }
        }
        if (beyond) {
            words.add(word.toString());
        }
        return words.stream().map(text -> text.getBytes(ISO_8859_1)).toList();
    }

    static Charset choose(List<byte[]> words, int firstLine) {
        List<Reading> possible = allPages()
                .filter(page -> Charset.isSupported(page.name()))
                .map(page -> new Reading(
                        page,
                        words.stream()
                                .map(word -> new String(word, Charset.forName(page.name())))
                                .toList()))
                .filter(reading -> reading.words().stream().noneMatch(word -> word.contains("\uFFFD")))
                .toList();
        List<Reading> plausible =
                distinct(possible.stream().filter(CodePages::isPlausible).toList());
        List<Reading> fitting = distinct(possible.stream()
                .filter(reading -> isPlausible(reading) && fitsOneLanguage(reading))
                .toList());
        List<Reading> windows = fitting.stream().filter(CodePages::isWindows).toList();
        boolean olderFits = windows.size() < fitting.size()
                && words.stream()
                        .anyMatch(word -> OLDER_LETTER
                                .matcher(new String(word, ISO_8859_1))
                                .find());
        // Names from several Western languages can look like one other language under another code page.
        // So any page but the Western one is taken only if no other is even plausible.
        if (windows.size() == 1
                && !olderFits
                && (plausible.stream().filter(CodePages::isWindows).count() == 1
                        || windows.get(0).page().name().equals(WESTERN))) {
            return Charset.forName(windows.get(0).page().name());
        }
        List<Reading> offered = distinct(
                Stream.of(fitting, plausible, possible).flatMap(List::stream).toList());
        if (offered.isEmpty()) {
            throw new FormatException(Message.of("reading.noKnownEncoding", firstLine));
        }
        int[] shown = IntStream.range(0, words.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> -offered.stream()
                        .limit(3)
                        .map(r -> r.words().get(i))
                        .distinct()
                        .count()))
                .limit(4)
                .mapToInt(i -> i)
                .toArray();
        List<Answer> choices = offered.stream()
                .map(reading -> new Answer(
                        reading.page().name(),
                        reading.page().label(),
                        Message.verbatim(Arrays.stream(shown)
                                .mapToObj(reading.words()::get)
                                .collect(Collectors.joining(" ")))))
                .toList();
        throw new AmbiguityException(
                Message.of("reading.uncertainEncoding", firstLine),
                Topic.ENCODING,
                Message.of("reading.whichEncoding"),
                choices);
    }

    private static Stream<Page> allPages() {
        return Stream.concat(PAGES.stream(), OLDER_PAGES.stream());
    }

    private static boolean isWindows(Reading reading) {
        return PAGES.contains(reading.page());
    }

    private static List<Reading> distinct(List<Reading> readings) {
        Set<List<String>> seen = new HashSet<>();
        return readings.stream().filter(reading -> seen.add(reading.words())).toList();
    }

    /** Allows one odd word in fifty, as long files have typing errors. */
    private static boolean isPlausible(Reading reading) {
        Pattern script = Pattern.compile(
                reading.page().latin()
                        ? "\\p{IsLatin}+"
                        : "[A-Za-z]+|" + reading.page().alphabets());
        long odd = reading.words().stream()
                .filter(word -> !looksRight(word, script))
                .count();
        long unbroken = reading.words().stream()
                .filter(word -> word.length() > 3 && word.chars().allMatch(c -> c > 127))
                .count();
        return 50 * odd <= reading.words().size()
                && !(reading.page().latin() && 3 * unbroken > reading.words().size());
    }

    private static boolean looksRight(String word, Pattern script) {
        String rest = SYMBOL_IN_PLACE.matcher(word).replaceAll(" ");
        return !ODD_CASE.matcher(rest).find()
                && !SYMBOL_IN_WORD.matcher(rest).find()
                && WORD.matcher(rest)
                        .results()
                        .allMatch(run -> script.matcher(run.group()).matches())
                && WORD.matcher(rest).replaceAll("").chars().allMatch(c -> c < 128 || PUNCTUATION.indexOf(c) >= 0);
    }

    private static boolean fitsOneLanguage(Reading reading) {
        int[] letters = String.join("", reading.words())
                .toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c > 127 && Character.isLetter(c))
                .toArray();
        if (!reading.page().latin()) {
            // A handful of letters decodes to something in every script, so it is no evidence.
            return letters.length >= 8;
        }
        return Arrays.stream(reading.page().alphabets().split(" "))
                .anyMatch(alphabet -> Arrays.stream(letters).allMatch(c -> alphabet.indexOf(c) >= 0));
    }
}
