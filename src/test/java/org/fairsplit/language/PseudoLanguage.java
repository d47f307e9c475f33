package org.fairsplit.language;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.Set;

/** Writes the words of a message in Cyrillic letters, so that whatever is left in Latin ones came from somewhere else. */
final class PseudoLanguage {
    private static final Set<Part.Type> BEFORE_WORDS =
            Set.of(Part.Type.MSG_START, Part.Type.ARG_LIMIT, Part.Type.REPLACE_NUMBER, Part.Type.INSERT_CHAR);

    private PseudoLanguage() {}

    /** Arguments and markup stay as they are. */
    static String of(String message) {
        var pattern = new MessagePattern(message);
        char[] letters = message.toCharArray();
        boolean inTag = false;
        for (int index = 0; index + 1 < pattern.countParts(); index++) {
            Part part = pattern.getPart(index);
            int end = BEFORE_WORDS.contains(part.getType())
                    ? pattern.getPart(index + 1).getIndex()
                    : 0;
            for (int at = part.getLimit(); at < end; at++) {
                char letter = Character.toLowerCase(letters[at]);
                inTag = message.startsWith("<a ", at)
                        || message.startsWith("</", at)
                        || message.substring(at).matches("(?s)<(strong|code|bdi|span|em|br).*")
                        || (inTag && letter != '>');
                if (!inTag && letter >= 'a' && letter <= 'z') {
                    letters[at] = (char) ('а' + letter - 'a');
                }
            }
        }
        return new String(letters);
    }
}
