package org.fairsplit.web;

import com.ibm.icu.text.MessageFormat;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.fairsplit.language.Language;

/**
 * What is wrong with one field of a command. The key {@code project.twice} is the line {@code twice} of
 * ui/messages/staff/project.properties, in ICU MessageFormat.
 */
public record Violation(String field, String key, List<Object> arguments) {
    public String message() {
        int dot = key.indexOf('.');
        String pattern = ResourceBundle.getBundle("texts.staff." + key.substring(0, dot), Locale.ROOT)
                .getString(key.substring(dot + 1));
        // ICU would show a time of day as one on 1 January 1970.
        return new MessageFormat(pattern, Language.EN.locale())
                .format(arguments.stream()
                        .map(argument -> argument instanceof Temporal ? argument.toString() : argument)
                        .toArray());
    }
}
