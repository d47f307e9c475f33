package org.fairsplit.formats.lists;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/** The text of a description that another platform exported as HTML. */
public final class HtmlText {
    private static final Pattern MARKUP = Pattern.compile("(?i)</(?:p|div|li|h[1-6]|a|span|strong|em)>|<br ?/?>");

    private static final Pattern VERBATIM = Pattern.compile("<pre>([^<]*)</pre>");

    private HtmlText() {}

    /** A cell that {@link #of} reads as exactly this text, even if that looks like HTML. */
    public static String cellFor(String text) {
        return of(text).equals(text)
                ? text
                : "<pre>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</pre>";
    }

    /** Keeps paragraphs, list items and the addresses of links. Text that is not HTML stays as it is. */
    public static String of(String cell) {
        Matcher verbatim = VERBATIM.matcher(cell);
        if (verbatim.matches()) {
            return Parser.unescapeEntities(verbatim.group(1), false);
        }
        if (!MARKUP.matcher(cell).find()) {
            return cell;
        }
        StringBuilder text = new StringBuilder();
        Jsoup.parseBodyFragment(cell).body().traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    text.append(words.text());
                } else if (node.nameIs("li")) {
                    text.append("\n- ");
                } else if (node.nameIs("br")) {
                    text.append('\n');
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element element) {
                    String address = element.attr("href");
                    if (address.startsWith("http") && !address.equals(element.text())) {
                        text.append(" (").append(address).append(')');
                    } else if (element.isBlock() && !element.nameIs("br") && element.closest("li") == null) {
                        text.append("\n\n");
                    }
                }
            }
        });
        return text.toString()
                .lines()
                .map(String::strip)
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }
}
